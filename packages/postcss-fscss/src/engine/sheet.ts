// Makes a tree ready to be walked, whichever parser it came from.
import { type ChildNode, parse as parseCss, type Root } from 'postcss'
import { claimsFscss, wasReadAsFscss } from '../syntax/parse'
import { reread } from '../syntax/reread'
import { print } from '../syntax/stringify'
import type { Language } from './language'
import type { Body } from './module'
import { outline } from './outline'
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
  language: Language
): Sheet {
  const body = outline(
    nodes,
    language,
    nodes.filter(node => busy.has(node))
  )
  return { body, busy, isFscss: isFscss || body.holdsFscss }
}

/** In plain CSS, what looks like a call or a `//` comment is what PostCSS's own parser makes of it. */
function asPlainCss(root: Root, language: Language): Sheet | undefined {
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
  return sheetOf(plain.nodes, survey(plain, language).busy, false, language)
}

export interface Reading {
  isFscss: boolean
  /** Custom properties may need work even in a plain sheet. */
  readsAllValues?: boolean
  /** Other plugins may have added nodes that PostCSS's own parser read. */
  isMixed?: boolean
  /** Labels from another sheet can make FSCSS of any word. */
  mayUseLabels?: boolean
  /** Whether a top-level node is expanded already. */
  isFinished?: (node: ChildNode) => boolean
}

/** Gives nothing for a sheet that needs no work. */
export function readSheet(
  root: Root,
  language: Language,
  { isFscss, isMixed, readsAllValues, mayUseLabels, isFinished }: Reading
): Sheet | undefined {
  const { busy, suspects, isPlain } = survey(root, language, isFinished)
  const needsNoWork = busy.size === 0 || (isPlain && !isFscss && !readsAllValues)
  if (needsNoWork && !mayUseLabels) return undefined
  if (suspects.size === 0) return sheetOf(root.nodes, busy, isFscss, language)
  if (wasReadAsFscss(root) && !isMixed) {
    const sheet = sheetOf(root.nodes, busy, isFscss, language)
    return sheet.isFscss ? sheet : (asPlainCss(root, language) ?? { ...sheet, isFscss: true })
  }
  let nodes: ChildNode[]
  try {
    nodes = reread(root, suspects, root.source?.input.file, node => busy.add(node))
  } catch (error) {
    if (isFscss || [...suspects].some(node => claimsFscss(print(node), undefined))) throw error
    return sheetOf(root.nodes, busy, false, language)
  }
  const sheet = sheetOf(nodes, busy, isFscss, language)
  return sheet.isFscss ? sheet : sheetOf(root.nodes, busy, false, language)
}
