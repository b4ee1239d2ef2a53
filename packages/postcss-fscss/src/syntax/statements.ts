import type { AtRule, ChildNode } from 'postcss'
import { isForeignAtRule } from './at-rule-names'
import {
  findTopLevel,
  isSpace,
  skipBlank,
  skipBracket,
  skipLine,
  skipName,
  skipSpace,
  skipSpaceBack,
  skipString,
  skipToken,
  UNCLOSED
} from './scanner'

/** What an FSCSS statement is. It is kept in `raws.fscss` of the statement's at-rule node. */
export type StatementKind =
  | 'define'
  | 'call'
  | 'include'
  | 'content'
  | 'array'
  | 'array-change'
  | 'import'
  | 'import-file'
  | 'use'
  | 'forward'
  | 'group'
  | 'group-insert'
  | 'event'
  | 'return'
  | 'store'
  | 'pattern'
  | 'inline'
  | 'exec'
  | 'switch'
  | 'spread'
  | 'prefixed-rules'
  | 'keyframes'
  | 'side'
  /** A define's body that does not parse. */
  | 'mistake'
  /** Text that only its meaning can explain: a label, a phrase, or a value. */
  | 'words'

export interface StatementShape {
  kind: StatementKind
  nameEnd: number
  /** The end of the parameters, or UNCLOSED. */
  end: number
  block?: 'optional' | 'required' | undefined
}

export function kindOf(node: ChildNode): string | undefined {
  const kind = node.type === 'atrule' ? node.raws.fscss : undefined
  return typeof kind === 'string' ? kind : undefined
}

/** What stands between the brackets of `name(…)`. */
export function bracketText(node: AtRule): string {
  return node.params.slice(1, -1)
}

function matchEnd(pattern: RegExp, text: string, start: number): number | undefined {
  pattern.lastIndex = start
  return pattern.test(text) ? pattern.lastIndex : undefined
}

/** The index of the bracket of a `@use(p)` that starts at `start`. Prettier puts a space before it. */
export function parameterBracket(text: string, start: number): number | undefined {
  if (!text.startsWith('@use', start)) return undefined
  const open = skipSpace(text, start + '@use'.length)
  return text[open] === '(' ? open : undefined
}

/** Skips a name that may be put together from `@use(p)`, `$variable` and `@arr.x[…]`. */
export function skipComputedName(text: string, start: number): number {
  for (let index = start; ;) {
    let next = skipName(text, index)
    const open = parameterBracket(text, next)
    if (open !== undefined) {
      next = skipToken(text, open)
    } else if (text.startsWith('@arr.', next)) {
      next = skipName(text, next + 5)
      if (text[next] === '[') next = skipToken(text, next)
    } else if (text[next] === '$' && skipName(text, next + 1) > next + 1) {
      next = skipName(text, next + 1)
      if (text[next] === '!') next++
    }
    if (next === index) return index
    index = next
  }
}

/** Skips `name`, `namespace.name` and longer paths. */
export function skipPath(text: string, start: number): number {
  let end = skipComputedName(text, start)
  while (end > start && text[end] === '.') {
    const next = skipComputedName(text, end + 1)
    if (next === end + 1) break
    end = next
  }
  return end
}

/** The end of `NAME` or `NAME(…)` after a keyword, or `undefined` when no name follows. */
function skipSignature(text: string, keywordEnd: number): number | undefined {
  const start = skipBlank(text, keywordEnd)
  const nameEnd = skipPath(text, start)
  if (start === keywordEnd || nameEnd === start) return undefined
  const bracket = skipBlank(text, nameEnd)
  return text[bracket] === '(' ? skipBracket(text, bracket) : nameEnd
}

const OWN_FILE =
  /(?:url\(\s*)?(["']?)[^"'\s;][^"'\r\n;]*?\.(?:fscss|json5?|[cm]?[jt]s)(?:[?#][^"'\s)]*)?\1(?:\s*\))?(?![\w./-])/iy
const USE_ALIAS = /as\s+[^\s;{}()]+/y
const USE_WITH = /with\s*(?=\()/y
const FORWARD_FILTER = /(?:show|hide)\s+[^\s,;{}@]+(?:\s*,\s*[^\s,;{}@]+)*(?:\s*,(?=\s*;))?/y

type Reader = (text: string, nameEnd: number) => Omit<StatementShape, 'nameEnd'> | undefined

const readImport: Reader = (text, nameEnd) => {
  const start = skipBlank(text, nameEnd)
  if (text[start] === '(') return { kind: 'import', end: skipBracket(text, start) }
  const pathEnd = /^(?:["']|url\()/i.test(text.slice(start, start + 4))
    ? matchEnd(OWN_FILE, text, start)
    : undefined
  if (pathEnd === undefined) return undefined
  return { kind: 'import-file', end: skipConditions(text, pathEnd) }
}

const CONDITION_START = /\(|(?:layer|supports|screen|print|all|not|only)(?![\w-])(?!\s*:)/iy

/** Conditions such as `layer(base)` end in a `;`. Without one, the statement ends at its path. */
function skipConditions(text: string, pathEnd: number): number {
  const start = skipBlank(text, pathEnd)
  const mayRunOn = matchEnd(CONDITION_START, text, start) !== undefined
  const stop = mayRunOn
    ? findTopLevel(text, ';{}@$', start)
    : pathEnd + findTopLevel(text.slice(pathEnd, skipLine(text, pathEnd)), ';{}@$')
  return stop >= pathEnd && text[stop] === ';' ? skipSpaceBack(text, stop) : pathEnd
}

const readModuleRule =
  (kind: 'use' | 'forward'): Reader =>
  (text, nameEnd) => {
    const start = skipBlank(text, nameEnd)
    if (text[start] !== '"' && text[start] !== "'") return undefined
    let end = skipString(text, start)
    if (end === UNCLOSED) return { kind, end }
    end = matchEnd(USE_ALIAS, text, skipBlank(text, end)) ?? end
    end = matchEnd(FORWARD_FILTER, text, skipBlank(text, end)) ?? end
    const settings = matchEnd(USE_WITH, text, skipBlank(text, end))
    return { kind, end: settings === undefined ? end : skipBracket(text, settings) }
  }

const readArray: Reader = (text, nameEnd) => {
  if (text[nameEnd] === '(') return { kind: 'array', end: skipBracket(text, nameEnd) }
  if (text[nameEnd] === '.') {
    const change = matchEnd(/!\s*[+-]\s*(?=\[)/y, text, skipComputedName(text, nameEnd + 1))
    return change === undefined ? undefined : { kind: 'array-change', end: skipBracket(text, change) }
  }
  const arrayNameEnd = skipComputedName(text, skipBlank(text, nameEnd))
  const bracket = skipBlank(text, arrayNameEnd)
  const hasList = text[bracket] === '[' || text[bracket] === '('
  return {
    kind: 'array',
    end: hasList ? skipBracket(text, bracket) : Math.max(nameEnd, skipSpaceBack(text, arrayNameEnd))
  }
}

const readGroup: Reader = (text, nameEnd) => {
  if (text[nameEnd] === '.') {
    const end = skipPath(text, nameEnd + 1)
    if (/^\.[^.]+\.[^.]+\.value/.test(text.slice(nameEnd, end))) return undefined
    return { kind: 'group-insert', end: text[end] === '!' ? end + 1 : end }
  }
  const start = skipSpace(text, nameEnd)
  const end = text[start] === '(' ? skipBracket(text, start) : skipSignature(text, nameEnd)
  return end === undefined ? undefined : { kind: 'group', end, block: 'required' }
}

const readSignature =
  (kind: StatementKind, block: StatementShape['block']): Reader =>
  (text, nameEnd) => {
    const end = skipSignature(text, nameEnd)
    return end === undefined ? undefined : { kind, end, block }
  }

/** A `@content` that ends as CSS would have it is an ordinary at-rule, since other plugins use it too. */
const readContent: Reader = (text, nameEnd) => {
  if (matchEnd(/\s*[;}]/y, text, nameEnd) !== undefined) return undefined
  return { kind: 'content', end: matchEnd(/\(\s*\)/y, text, nameEnd) ?? nameEnd }
}

const AT_KEYWORDS = new Map<string, Reader>([
  [
    'define',
    (text, nameEnd) => ({ kind: 'define', end: skipSignature(text, nameEnd) ?? nameEnd, block: 'required' })
  ],
  ['event', readSignature('event', 'required')],
  ['include', readSignature('include', 'optional')],
  ['content', readContent],
  ['import', readImport],
  ['use', readModuleRule('use')],
  ['forward', readModuleRule('forward')],
  ['arr', readArray],
  ['fun', readGroup],
  ['obj', readGroup]
])

/** What stands for text, so that a statement which starts with it is a rule or a declaration. */
const REFERENCE = /@(?:(?:use|random)\s*\(|(?:ext|match)\(|(?:arr|fun|obj|ext|event)\.)/y
/** After a call, this shows that the call is only the start of a selector or property name. */
const RUNS_ON = /:(?!root|host)|\s*,/y

export function startsWithReference(text: string, start: number): boolean {
  return matchEnd(REFERENCE, text, start) !== undefined
}

function readCall(text: string, start: number): StatementShape | undefined {
  const nameEnd = skipPath(text, start + 1)
  if (text[nameEnd] !== '(' || nameEnd === start + 1) return undefined
  const name = text.slice(start + 1, nameEnd)
  if (name === 'if' || (startsWithReference(text, start) && !name.startsWith('event.'))) return undefined
  const end = skipBracket(text, nameEnd)
  if (isForeignAtRule(name) && text[skipSpace(text, end)] !== '@') return undefined
  const runsOn = end !== UNCLOSED && matchEnd(RUNS_ON, text, end) !== undefined
  return { kind: runsOn ? 'words' : 'call', nameEnd, end, block: 'optional' }
}

const FUNCTION_KEYWORDS = new Map<string, StatementKind>([
  ['str', 'store'],
  ['re', 'store'],
  ['store', 'store'],
  ['pattern', 'pattern'],
  ['inline', 'inline'],
  ['exec', 'exec'],
  ['exec.obj.block', 'switch'],
  ['g', 'prefixed-rules'],
  ['mx', 'spread'],
  ['mxs', 'spread'],
  ['$m', 'spread'],
  ['$p', 'spread']
])

const ANY_CASE_KEYWORD = /(?:str|re|store|g|mxs?)(?=\()/iy
/** A published library leaves the `@` out. With its brackets, that can be no selector. */
const BARE_DEFINE = /define(?=\s+[\w-]+\s*\()/y
const KEYWORD_START =
  /(?:pattern|inline|exec(?:\.obj\.block)?|\$[mp]|%(?:\d+|i))(?=\()|\$(?=\(\s*@keyframes[\s)])|(?:top|bottom|left|right|(?:block|inline)-(?:start|end)|return\s*:?)(?=\s*\|(?!\|))/y

const SIDE_FROM_PARAMETER = /@use\s*\([^()]*\)(?=\|\s)/y

/** The end of `|…|`, or `undefined` where the bar belongs to a selector, as in `top|a`. */
function skipBars(text: string, start: number, mayHoldBlocks: boolean): number | undefined {
  for (let index = start + 1; ; index += 2) {
    index = findTopLevel(text, mayHoldBlocks ? '|}' : '|{}', index)
    if (text[index] !== '|') return isSpace(text.charCodeAt(start + 1)) ? UNCLOSED : undefined
    if (text[index + 1] === '|') continue
    const isSelector =
      !mayHoldBlocks &&
      !/^\|\s|[\s;]$/.test(text.slice(start, index)) &&
      skipName(text, index + 1) > index + 1 &&
      text[findTopLevel(text, ';{}', start)] === '{'
    return isSelector ? undefined : index + 1
  }
}

function readBareDefine(text: string, start: number): StatementShape | undefined {
  const nameEnd = text[start] === 'd' ? matchEnd(BARE_DEFINE, text, start) : undefined
  const end = nameEnd && skipSignature(text, nameEnd)
  if (!nameEnd || !end || end === UNCLOSED) return undefined
  const next = text[skipBlank(text, end)]
  return next === '{' || next === undefined ? { kind: 'define', nameEnd, end, block: 'required' } : undefined
}

/** The FSCSS statement that starts at `start`, if one does. */
export function readStatement(text: string, start: number): StatementShape | undefined {
  if (text[start] === '@') {
    const sideEnd = matchEnd(SIDE_FROM_PARAMETER, text, start)
    if (sideEnd) return { kind: 'side', nameEnd: sideEnd, end: skipBars(text, sideEnd, false) ?? UNCLOSED }
    const nameEnd = skipName(text, start + 1)
    const keyword = text.slice(start + 1, nameEnd)
    const shape = AT_KEYWORDS.get(/^import$/i.test(keyword) ? 'import' : keyword)?.(text, nameEnd)
    return shape ? { kind: shape.kind, nameEnd, end: shape.end, block: shape.block } : readCall(text, start)
  }
  const nameEnd = matchEnd(ANY_CASE_KEYWORD, text, start) ?? matchEnd(KEYWORD_START, text, start)
  if (nameEnd === undefined) return readBareDefine(text, start)
  const name = text.slice(start, nameEnd).toLowerCase()
  if (name === '$') return { kind: 'keyframes', nameEnd, end: skipBracket(text, nameEnd), block: 'required' }
  if (text[nameEnd] === '(') {
    return { kind: FUNCTION_KEYWORDS.get(name) ?? 'spread', nameEnd, end: skipBracket(text, nameEnd) }
  }
  const isReturn = name.startsWith('return')
  const end = skipBars(text, skipSpace(text, nameEnd), isReturn)
  return end === undefined ? undefined : { kind: isReturn ? 'return' : 'side', nameEnd, end }
}
