import type { Color, ColorInformation, ColorPresentation, Range } from 'vscode-languageserver-types'
import { kindOf } from '../../../../postcss-fscss/src/syntax/statements'
import type { Project } from '../compiles'
import { colorOf, spellingsOf } from '../css'
import { descendants, headerEndOf, type Span, startOf } from '../nodes'
import type { Occurrence } from '../occurrences'
import type { Sheet } from '../sheet'

/** VS Code shows 500 unless it is told otherwise. */
const MOST_SWATCHES = 2000

/** Strings, URLs, comments and FSCSS's names are matched so as to be passed over. A key is followed by a colon. */
const TOKEN =
  /"[^"\n]*"|'[^'\n]*'|url\([^()]*\)|\/\*[^*]*\*\/|(?<=\s)\/\/.*|[$@.][\w./-]+|(#[\da-f]{3,8}\b|(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))\([^()]*\)|[a-z]{3,20}(?![\w(:-]))|[\w-]+/gi
const HOLDS_VALUES = /^(?:call|include|define|array|array-change|use|words|spread|side)$/
/** In these, a word such as `red` is a name. */
const TAKES_NAMES =
  /^(?:animation|font|grid|container|view-transition|counter|composes|transition|will-change)/

function literalsIn(sheet: Sheet): (Span & { text: string })[] {
  return [...descendants(sheet.root)].flatMap(node => {
    const isValue =
      node.type === 'decl' ? !TAKES_NAMES.test(node.prop) : HOLDS_VALUES.test(kindOf(node) ?? '')
    const own = isValue ? sheet.text.slice(startOf(node), headerEndOf(node)) : ''
    return [...own.matchAll(TOKEN)].flatMap(({ 1: text, index }) =>
      text ? [{ text, start: startOf(node) + index, end: startOf(node) + index + text.length }] : []
    )
  })
}

function mayBeColor({ kind, name, role, expression }: Occurrence): boolean {
  if (expression === undefined || role) return false
  return (
    kind === 'variable' ||
    kind === 'group' ||
    (kind === 'function' && /^(?:theme|this|option)$|get/.test(name))
  )
}

export async function colors({ compiles }: Project, sheet: Sheet): Promise<ColorInformation[]> {
  const known = new Map<string, Color | undefined>()
  const found: ColorInformation[] = []
  const add = (span: Span, text: string): void => {
    if (found.length >= MOST_SWATCHES) return
    const color = known.has(text) ? known.get(text) : colorOf(text)
    known.set(text, color)
    if (color) found.push({ range: sheet.rangeOf(span), color })
  }
  const names = new Set(sheet.occurrences.flatMap(({ kind, start }) => (kind === 'array' ? [] : [start])))
  for (const literal of literalsIn(sheet)) if (!names.has(literal.start)) add(literal, literal.text)

  const uses = sheet.occurrences.filter(mayBeColor)
  if (uses.length === 0) return found
  const analysis = await compiles.analyse(sheet)
  const probes = uses.map(({ node, expression }) => ({ statement: startOf(node), expression }))
  const results = await compiles.probe(analysis, probes)
  uses.forEach(({ lead, expression = '' }, index) => {
    const [value, other] = results[index] ?? []
    if (value === undefined || other !== undefined) return
    const behind = analysis.model.customProperties.get(/^var\((--[^\s,)]+)\)$/.exec(value)?.[1] ?? '')
    add({ start: lead, end: lead + expression.length }, behind ?? value)
  })
  return found
}

/** A variable or token gets no choices, so that a slip of the picker cannot put a literal in its place. */
export function colorPresentations(sheet: Sheet, color: Color, range: Range): ColorPresentation[] {
  const text = sheet.text.slice(sheet.offsetAt(range.start), sheet.offsetAt(range.end))
  return colorOf(text) ? spellingsOf(color, range) : []
}
