import type { ChildNode, Declaration, Root } from 'postcss'
import {
  findTopLevel,
  skipBlank,
  skipBracket,
  skipLine,
  skipToken,
  splitList,
  stripComments
} from '../../syntax/scanner'
import { bareName, parseDocComment, type DocComment } from './doc-comment'

export interface Define {
  name: string
  /** Each as written, such as `pad: 20px`. */
  parameters: string[]
  doc: DocComment
}

export interface ConfigKey {
  /** With dots between the keys of nested maps. */
  path: string
  value: string
  doc: DocComment
}

export interface Entries {
  /** The `////` comment about the whole file. */
  about: DocComment
  config?: { doc: DocComment; keys: ConfigKey[] }
  defines: Define[]
}

/** Deeper maps are shown whole, as the value of their key. */
const DEEPEST_KEY = 8

/** What a module offers: its top-level defines and its `$config`. */
export function findEntries(root: Root): Entries {
  const about: string[] = []
  const defines = new Map<string, Define>()
  let config: Entries['config']
  let lines: string[] = []
  let isInPoster = false
  let lastLine = 0
  for (const node of root.nodes) {
    const line = node.source?.start?.line ?? 0
    const text = line === lastLine ? undefined : docLine(node)
    // A blank line parts two comments, and only the later one documents what follows.
    if (line > lastLine + 1 && text !== undefined) lines = []
    lastLine = node.source?.end?.line ?? line
    if (text === undefined) isInPoster = false
    if (text?.startsWith('/')) {
      const words = text.replace(/^\/+/, '')
      if (words.trim() === '') isInPoster = !isInPoster
      else about.push(words)
    } else if (text !== undefined) (isInPoster ? about : lines).push(text)
    else if (node.type !== 'comment') {
      if (node.type === 'atrule' && node.name === 'define') {
        const define = readDefine(node.params, parseDocComment(lines))
        defines.set(define.name, define)
      } else if (node.type === 'decl' && node.prop === '$config') {
        config = { doc: parseDocComment(lines), keys: [...(config?.keys ?? []), ...readConfig(node)] }
      }
      lines = []
    }
  }
  const offered = [...defines.values()].filter(({ name, doc }) => !/^[-_]/.test(name) && !doc.isPrivate)
  return { about: parseDocComment(about), config, defines: offered }
}

/** The text after `///`. */
function docLine(node: ChildNode): string | undefined {
  if (node.type !== 'comment' || !node.raws.inline || node.raws.left || !node.text.startsWith('/'))
    return undefined
  return node.text.slice(1)
}

function readDefine(params: string, doc: DocComment): Define {
  const signature = stripComments(params, true).trim()
  const bracket = signature.indexOf('(')
  if (bracket === -1) return { name: signature, parameters: [], doc }
  return {
    name: signature.slice(0, bracket).trim(),
    parameters: splitList(signature.slice(bracket + 1, -1)),
    doc
  }
}

function readConfig(node: Declaration): ConfigKey[] {
  const value = (node.raws.value?.raw ?? node.value).trim()
  // In `create-config((…), $custom)` the defaults are the first argument.
  const call = /^create-config\(/.exec(value)?.[0].length ?? 0
  return readMap(value.slice(skipBlank(value, call)).replace(/^\$defaults:\s*/, ''), [])
}

function readMap(text: string, parents: string[]): ConfigKey[] {
  if (!text.startsWith('(') || parents.length === DEEPEST_KEY) return []
  const body = text.slice(1, skipBracket(text, 0) - 1)
  const keys: ConfigKey[][] = []
  for (let index = 0; index < body.length;) {
    const start = skipBlank(body, index)
    const end = entryEnd(body, start)
    const entry = body.slice(start, end)
    const colon = findTopLevel(entry, ':/')
    if (entry[colon] === ':') {
      const path = [...parents, bareName(entry.slice(0, colon))]
      const value = entry.slice(skipBlank(entry, colon + 1))
      // A comment on the line of the entry before belongs to that one.
      const above = body.slice(index === 0 ? 0 : Math.min(start, skipLine(body, index)), start)
      const lines = Array.from(above.matchAll(/^[ \t]*\/\/\/(.*)/gm), match => match[1] ?? '')
      const own = {
        path: path.join('.'),
        value: stripComments(value, true).trim(),
        doc: parseDocComment(lines)
      }
      if (parents.length === 0 || lines.length > 0) keys.push([own])
      keys.push(readMap(value, path))
    }
    index = end + 1
  }
  return keys.flat()
}

/** The next comma that is in no bracket, string or comment. */
function entryEnd(body: string, start: number): number {
  let index = start
  while (index < body.length && body[index] !== ',')
    index = /\s/.test(body.charAt(index))
      ? Math.max(index + 1, skipBlank(body, index))
      : skipToken(body, index)
  return index
}
