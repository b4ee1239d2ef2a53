// Makes a tree ready to be walked, whichever parser it came from.
import { type ChildNode, parse as parseCss, type Root } from 'postcss'
import { claimsFscss, holdsOwnSyntax, wasReadAsFscss } from '../syntax/parse'
import { reread } from '../syntax/reread'
import { print } from '../syntax/stringify'
import type { Holding, Host } from './language'
import type { Origin } from './loader'
import type { Body } from './module'
import { holdsFscss, outline } from './outline'
import { survey } from './survey'

export interface Sheet {
  body: Body
  isFscss: boolean
  /** The top-level nodes that may hold FSCSS. */
  busy: ReadonlySet<ChildNode>
}

export function textOfRoot(root: Root): string {
  return root.source?.input.css ?? print(root)
}

function sheetOf(
  nodes: ChildNode[],
  busy: ReadonlySet<ChildNode>,
  isFscss: boolean,
  { language, environment }: Host
): Sheet {
  const body = outline(
    nodes,
    language,
    nodes.filter(node => busy.has(node))
  )
  return { body, busy, isFscss: isFscss || holdsFscss(body, environment.neighbours) }
}

/** In plain CSS, what looks like a call or a `//` comment is what PostCSS's own parser makes of it. */
function asPlainCss(root: Root, host: Host): Sheet | undefined {
  const input = root.source?.input
  const text = print(root)
  let plain: Root
  try {
    plain = parseCss(text, { from: input?.file, map: false })
  } catch {
    return undefined
  }
  if (text === input?.css) plain.walk(({ source }) => void (source && (source.input = input)))
  Object.assign(root.raws, plain.raws)
  return sheetOf(plain.nodes, survey(plain, host.language).busy, false, host)
}

export interface Reading {
  isFscss: boolean
  /** Where it lives, if the files that it imports are to be looked into. */
  origin?: Origin
  /** Custom properties may need work even in a plain sheet. */
  readsAllValues?: boolean
  /** Other plugins may have added nodes that PostCSS's own parser read. */
  isMixed?: boolean
  /** Whether a top-level node is expanded already. */
  isFinished?: (node: ChildNode) => boolean
}

/** Gives nothing for a sheet that needs no work. */
export function readSheet(root: Root, host: Host, reading: Reading): Sheet | undefined {
  const { language, environment } = host
  const { origin, isMixed, readsAllValues, isFinished } = reading
  const { busy, suspects, isPlain } = survey(root, language, isFinished)
  let imported: Holding | undefined
  if (origin && !reading.isFscss && busy.size > 0)
    for (const hook of language.surveyImports) imported ??= hook([...busy], origin, host)
  const isFscss = reading.isFscss || imported === 'statements'
  // An FSCSS sheet with nothing to expand is still checked for leftovers.
  if (!isFscss && (busy.size === 0 || (isPlain && !readsAllValues && !imported))) return undefined
  if (suspects.size === 0) return sheetOf(root.nodes, busy, isFscss, host)
  if (wasReadAsFscss(root) && !isMixed) {
    const sheet = sheetOf(root.nodes, busy, isFscss, host)
    return sheet.isFscss ? sheet : (asPlainCss(root, host) ?? { ...sheet, isFscss: true })
  }
  let nodes: ChildNode[]
  try {
    nodes = reread(root, suspects, root.source?.input.file, node => busy.add(node))
  } catch (error) {
    const isOurs = environment.neighbours?.sharesSyntax
      ? holdsOwnSyntax
      : (text: string): boolean => claimsFscss(text, undefined)
    if (isFscss || [...suspects].some(node => isOurs(print(node)))) throw error
    return sheetOf(root.nodes, busy, false, host)
  }
  const sheet = sheetOf(nodes, busy, isFscss, host)
  return sheet.isFscss ? sheet : sheetOf(root.nodes, busy, false, host)
}
