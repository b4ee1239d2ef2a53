// The references in the text of one statement.
import {
  isName,
  isSpace,
  opensBareUrl,
  skipBlank,
  skipName,
  skipNameBack,
  skipSpace,
  skipSpaceBack,
  skipToken
} from '../../../postcss-fscss/src/syntax/scanner'
import { FUNCTIONS, isAccessor, keysStartAt, STATEMENTS } from './built-ins'
import { bracketEnd, type Item, itemsFrom, withoutQuotes } from './lists'
import type { Name, OccurrenceKind } from './occurrences'

/** Each call's arguments are read for their names, so deep nesting would take quadratic time. */
const MOST_CALLS = 200
const DATA_FILE = /^["'].*\.(?:[ct]sv|json5?)["']$/i
const SPECIAL = /[@$"'(\\]|\/[*/]/g

interface Reading {
  /** Its strings are FSCSS, as a store's text is. */
  holdsCode: boolean
  /** It may be a call without brackets. */
  isBareCall: boolean
}

class Finder {
  readonly names: Name[] = []
  private calls = 0
  /** The end of the string or bare URL that the search is in. */
  private quotedUntil = 0

  constructor(
    private readonly text: string,
    private readonly reading: Reading
  ) {}

  search(): void {
    const { text } = this
    for (let index = 0, match; (SPECIAL.lastIndex = index), (match = SPECIAL.exec(text));) {
      const at = match.index
      const [found] = match
      const isQuoted = at < this.quotedUntil
      index = at + (found === '\\' ? 2 : 1)
      if (found === '@') this.atSign(at, isQuoted)
      else if (found === '$') this.variable(at, isQuoted)
      else if (isQuoted || found === '\\') continue
      else if (found === '/*') index = skipToken(text, at)
      else if (found === '//') index = /[\s([,]/.test(text.charAt(at - 1)) ? skipBlank(text, at) : index
      else if (found === '(' && !opensBareUrl(text, at)) this.functionCall(at)
      else if (!this.reading.holdsCode && !/inline\(\s*$/.test(text.slice(Math.max(0, at - 40), at)))
        this.quotedUntil = skipToken(text, at)
    }
  }

  private add(kind: OccurrenceKind, start: number, lead: number, rest?: Partial<Name>): Name | undefined {
    const end = skipName(this.text, start)
    if (end === start) return undefined
    const name = { kind, name: this.text.slice(start, end), start, end, lead, ...rest }
    this.names.push(name)
    return name
  }

  /** The text of the call whose bracket opens at `open`. */
  private callText(lead: number, open: number): string | undefined {
    if (this.text[open] !== '(' || ++this.calls > MOST_CALLS) return undefined
    return this.text.slice(lead, bracketEnd(this.text, open))
  }

  private atSign(at: number, isQuoted: boolean): void {
    const { text } = this
    const end = skipName(text, at + 1)
    const word = text.slice(at + 1, end)
    const isMember = text[end] === '.'
    const memberEnd = isMember ? skipName(text, end + 1) : end
    // Only the compiler knows a name that is put together from pieces.
    if (/[@$]/.test(text.charAt(memberEnd)) && word !== 'use') return
    if (word === 'use' && text[end] === '(') {
      this.add('parameter', skipSpace(text, end + 1), at, { expression: this.callText(at, end) })
    } else if (word === 'arr' && isMember) {
      this.add('array', end + 1, at, { expression: text.slice(at, memberEnd) })
    } else if ((word === 'fun' || word === 'obj') && isMember) {
      const key = /^\.[^.\s]+\.value/.exec(text.slice(memberEnd, memberEnd + 200))?.[0]
      const name = `${text.slice(end + 1, memberEnd)}.${word}`
      this.add('group', end + 1, at, { name, expression: key && text.slice(at, memberEnd) + key })
    } else if (word === 'event' && isMember) {
      this.call('event', end + 1, at, undefined)
    } else if (!isQuoted) {
      this.defineCall(at, word === 'include' ? skipBlank(text, end) : at + 1)
    }
  }

  private defineCall(at: number, start: number): void {
    const { text } = this
    const end = skipName(text, start)
    const namespace = text[end] === '.' ? text.slice(start, end) : undefined
    const nameStart = namespace === undefined ? start : end + 1
    const isCall = text[skipName(text, nameStart)] === '(' || start > at + 1
    if (STATEMENTS.has(text.slice(at, end)) && start === at + 1 && !namespace)
      return void this.add('function', start, at, { name: text.slice(at, end) })
    if (!isCall && !(at === 0 && this.reading.isBareCall)) return
    if (namespace) this.add('namespace', start, at)
    this.call('define', nameStart, at, namespace)
  }

  private call(kind: 'define' | 'event', start: number, lead: number, namespace: string | undefined): void {
    const { text } = this
    const open = skipSpace(text, skipName(text, start))
    const expression = this.callText(lead, open)
    const callee = this.add(kind, start, lead, { namespace, expression })
    if (!callee || !expression) return
    for (const item of itemsFrom(text, open + 1)) {
      const end = skipName(text, item.start)
      if (text[end] === ':' && isSpace(text.charCodeAt(end + 1)))
        this.add('parameter', item.start, item.start, { callee })
      const value = itemsFrom(text.slice(0, item.end), text[end] === ':' ? end + 1 : item.start)[0]
      if (!value) continue
      if (isName(value.text)) this.add('array', value.start, value.start, { callee })
      else if (DATA_FILE.test(value.text)) this.path(value)
    }
  }

  private path(item: Item): void {
    const { text: name, start, end } = withoutQuotes(item)
    this.names.push({ kind: 'path', name, start, end, lead: item.start })
  }

  private variableAt(at: number): Name | undefined {
    const { text } = this
    const start = at + (text[at + 1] === '/' ? 2 : 1)
    let end = skipName(text, start)
    // In `$row-$column` the dash stands between two names.
    if (text[end] === '$' || text[end] === '@') while (text[end - 1] === '-') end--
    if (end <= start) return undefined
    const lead = text[at - 1] === '.' ? skipNameBack(text, at - 1) : at
    const namespace = lead < at - 1 ? text.slice(lead, at - 1) : undefined
    const name = text.slice(start, end)
    const expression = namespace ? `${namespace}.$${name}` : `$${name}`
    return { kind: 'variable', name, start, end, lead: namespace ? lead : at, namespace, expression }
  }

  private variable(at: number, isQuoted: boolean): void {
    const { text } = this
    const variable = this.variableAt(at)
    if (!variable || (isQuoted && text[variable.end] !== '!')) return
    if (text[variable.end] === '(' && /^[mp]$/.test(variable.name)) return
    const startsStatement = at === 0 || '{;"\'`'.includes(text.charAt(skipSpaceBack(text, at) - 1))
    if (startsStatement && text[skipSpace(text, variable.end)] === ':') variable.role = 'declaration'
    if (variable.namespace) this.add('namespace', variable.lead, variable.lead)
    this.names.push(variable)
  }

  private functionCall(open: number): void {
    const { text } = this
    const own = skipNameBack(text, open)
    const hasDot = text[own - 1] === '.' && skipNameBack(text, own - 1) < own - 1
    const first = hasDot ? skipNameBack(text, own - 1) : own
    const lead = text[first] === '-' ? first + 1 : first
    const reader = text.slice(lead, open)
    if (text[first - 1] === '@' || !(FUNCTIONS.has(reader) || isAccessor(reader))) return
    const expression = this.callText(lead, open)
    if (hasDot && !FUNCTIONS.has(reader)) this.add('namespace', lead, lead)
    this.names.push({ kind: 'function', name: reader, start: lead, end: open, lead, expression })
    if (!expression) return
    const items = itemsFrom(text, open + 1)
    const [head] = items
    if (reader === 'data' && head) this.path(head)
    const firstKey = keysStartAt(reader)
    if (firstKey === undefined || !head) return
    const subject = firstKey > 0 ? this.variableAt(head.start + head.text.indexOf('$')) : undefined
    const path: string[] = []
    const keys = items.slice(
      firstKey,
      /^(?:enabled|require-map-get)$/.test(reader) ? firstKey + 1 : MOST_CALLS
    )
    for (const item of keys) {
      const { start, end, text: name } = withoutQuotes(item)
      if (!isName(name.replace(/[ ./]/g, ''))) break
      path.push(name)
      const key = { reader, subject, path: [...path], isLast: item === keys.at(-1) }
      const upToHere = `${text.slice(lead, item.end).replace(/^enabled/, 'this')})`
      this.names.push({ kind: 'key', name, start, end, lead: item.start, key, expression: upToHere })
    }
  }
}

export function findUses(text: string, reading: Reading): Name[] {
  const finder = new Finder(text, reading)
  finder.search()
  return finder.names
}
