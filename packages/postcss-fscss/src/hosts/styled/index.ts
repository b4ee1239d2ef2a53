// Compiles one template literal of a file that postcss-styled-syntax has read.
import { type ChildNode, CssSyntaxError, Root } from 'postcss'
import { isSyntaxError } from '../../common/unknown'
import type { Note } from '../../engine/compilation'
import type { Outcome } from '../../engine/expand'
import { type Locator, sliceLocator } from '../../syntax/locator'
import { holdsOwnSyntax, parseNodes } from '../../syntax/parse'
import { print } from '../../syntax/stringify'
import { mask, type Masked, piecesIn, unmask } from './masks'
import { restore } from './restore'

type Expand = (root: Root) => Outcome | Promise<Outcome>

/** Whether an offset of the template lies between its nodes, where only a statement of JavaScript can stand. */
function betweenNodes(template: Root, start: number, length: number): (offset: number) => boolean {
  const gaps: [number, number][] = []
  const note = (gap = '', end = NaN): unknown => gap.includes('${') && gaps.push([end - gap.length, end])
  note(template.raws.after, length)
  template.walk(({ raws, source }) => {
    note(raws.before, (source?.start?.offset ?? NaN) - start)
    if ('after' in raws && typeof raws.after === 'string')
      note(raws.after, (source?.end?.offset ?? NaN) - start)
  })
  // A node's end may be its last character or the one after it.
  return offset => gaps.some(([from, to]) => offset >= from - 1 && offset < to)
}

function droppedPieces(css: string, masked: Masked, node: ChildNode | undefined): Note[] {
  const kept = new Set(piecesIn(css, masked))
  return masked.pieces
    .filter(piece => !kept.has(piece) && piece.text.startsWith('${'))
    .map(({ text }) => ({
      level: 'warning',
      text: `\`${text}\` is not in the output. FSCSS cannot test or work out a value of JavaScript, only pass it on.`,
      node
    }))
}

function inOwnWords({ notes, error, ...rest }: Outcome, masked: Masked): Outcome {
  if (error) {
    error.reason = unmask(error.reason, masked)
    error.message = unmask(error.message, masked)
  }
  const reword = (note: Note): Note => ({
    ...note,
    text: unmask(note.text, masked),
    leftover: note.leftover && unmask(note.leftover, masked)
  })
  return { ...rest, error, notes: notes.map(reword) }
}

/** The text is read anew, as that parser ends a declaration at an `@`. A template with no FSCSS is not touched. */
export function expandTemplate(template: Root, start: number, expand: Expand): Outcome | Promise<Outcome> {
  const untouched: Outcome = { notes: [], error: undefined }
  const own = template.source?.input
  const file = template.parent?.source?.input
  if (!own || !file) return untouched
  const masked = mask(own.css, betweenNodes(template, start, own.css.length))
  if (!masked) {
    const reason = 'Cannot tell where a `${…}` of this template ends. Move its code into a constant.'
    const { line, column } = template.source?.start ?? {}
    const error = new CssSyntaxError(reason, line, column, file.css, file.file)
    return holdsOwnSyntax(own.css) ? { notes: [], error } : untouched
  }

  const inFile = sliceLocator(file, start)
  const locator: Locator = {
    start: index => inFile.start(masked.offsets[index] ?? 0),
    end: index => inFile.end((masked.offsets[index - 1] ?? 0) + 1)
  }
  const root = new Root({ source: template.source })
  try {
    root.append(parseNodes(masked.text, locator))
  } catch (error) {
    if (!isSyntaxError(error)) throw error
    return holdsOwnSyntax(masked.text) ? inOwnWords({ notes: [], error }, masked) : untouched
  }
  const written = print(root)
  const { first } = root
  const finish = (outcome: Outcome): Outcome => {
    if (outcome.error || outcome.isVerbatim) return inOwnWords({ ...outcome, isVerbatim: false }, masked)
    const css = print(root)
    if (css !== written) restore(template, root, masked, start)
    return inOwnWords({ ...outcome, notes: [...outcome.notes, ...droppedPieces(css, masked, first)] }, masked)
  }
  const outcome = expand(root)
  return outcome instanceof Promise ? outcome.then(finish) : finish(outcome)
}
