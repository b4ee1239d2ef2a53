import { type ChildNode, Input, type Root, type Source } from 'postcss'
import { fixedLocator, type Locator, sliceLocator } from './locator'
import { parseNodes } from './parse'
import { stringify } from './stringify'

/** A stretch of printed text, and the node that it came from. */
interface Segment {
  start: number
  locator: Locator
}

function locatorFor(source: Source, part: 'start' | 'end' | undefined, text: string): Locator {
  const offset = part === 'end' ? (source.end?.offset ?? NaN) - text.length : (source.start?.offset ?? NaN)
  const isAsWritten = offset >= 0 && source.input.css.startsWith(text, offset)
  return isAsWritten ? sliceLocator(source.input, offset) : fixedLocator(source)
}

function segmentLocator(segments: Segment[], fallback: () => Locator): Locator {
  const find = (index: number): Segment => {
    let low = 0
    for (let high = segments.length - 1; low < high;) {
      const middle = Math.ceil((low + high) / 2)
      if ((segments[middle]?.start ?? 0) <= index) low = middle
      else high = middle - 1
    }
    return segments[low] ?? { start: 0, locator: fallback() }
  }
  return {
    start(index) {
      const { start, locator } = find(index)
      return locator.start(Math.max(0, index - start))
    },
    end(index) {
      const { start, locator } = find(index - 1)
      return locator.end(Math.max(1, index - start))
    }
  }
}

function rereadRun(run: ChildNode[], root: Root, from: string | undefined): ChildNode[] {
  const segments: Segment[] = []
  let text = ''
  let printed: Input | undefined
  // For nodes that were built in code, the printed text is the only source there is.
  const ownText = (offset: number): Locator =>
    sliceLocator((printed ??= new Input(text, { from, map: false })), offset)
  const record = (part: string, node?: { source?: Source }, type?: 'start' | 'end'): void => {
    const start = text.length
    if (node?.source) segments.push({ start, locator: locatorFor(node.source, type, part) })
    else if (node)
      segments.push({
        start,
        locator: { start: at => ownText(start).start(at), end: at => ownText(start).end(at) }
      })
    text += part
  }
  for (const node of run) {
    text += node.raws.before ?? '\n'
    stringify(node, record)
    const isOpenEnded = node.type === 'decl' || (node.type === 'atrule' && !node.nodes)
    if (isOpenEnded && (node !== root.nodes.at(-1) || root.raws.semicolon)) text += ';'
  }
  return parseNodes(
    text,
    segmentLocator(segments, () => ownText(0))
  )
}

/**
 * PostCSS's own parser takes whatever follows a statement with no `;` into that statement. It loses no text,
 * though, so printing the suspect top-level nodes and parsing them again gives the right tree. This also
 * serves nodes that came from other files, or from no file.
 */
export function reread(
  root: Root,
  suspects: ReadonlySet<ChildNode>,
  from: string | undefined,
  onRead: (node: ChildNode) => void
): ChildNode[] {
  const nodes: ChildNode[] = []
  let run: ChildNode[] = []
  const endRun = (): void => {
    if (run.length === 0) return
    for (const node of rereadRun(run, root, from)) {
      nodes.push(node)
      onRead(node)
    }
    run = []
  }
  for (const node of root.nodes) {
    // A `//` comment in a suspect covers the nodes on the rest of its line.
    if (suspects.has(node) || (run.length > 0 && !/^\s*[\r\n]\s*$/.test(node.raws.before ?? '\n'))) {
      run.push(node)
    } else {
      endRun()
      nodes.push(node)
    }
  }
  endRun()
  return nodes
}
