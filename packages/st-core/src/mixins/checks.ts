// Arguments that go into the CSS as they are. A browser would drop a wrong one without a word.
import { isNumber, readNumber } from '../arguments'
import { splitList } from '../css'
import type { Mixin } from '../library'
import { percent } from '../scale'

export function checkLength(text: string, what: string): string {
  if (/^[\d.]+([a-z]+|%)$|^[a-z-]+\(/i.test(text)) return text
  if (isNumber(text) && Number(text) === 0) return '0px'
  throw new Error(`${what} must be a length such as ${Number(text) > 0 ? text : 2}px, but is "${text}"`)
}

export const length: Mixin = {
  parameters: ['text', 'what'],
  render: ({ args: { text = '', what = '' } }) => checkLength(text, what)
}

/** A value from 0 to 100, with or without its percent sign, as a percentage. `from` subtracts it. */
export const share: Mixin = {
  parameters: ['text', 'what', 'from'],
  render({ args: { text = '', what = '', from }, warn }) {
    const value = readNumber(text.replace(/%$/, ''), what)
    if (value < 0 || value > 100) warn(`${what} is ${value}, which is off the scale from 0 to 100`)
    return percent(from ? Number(from) - value : value)
  }
}

/** The compiler passes `name: value` as text if no parameter has that name, as it may be a media feature. */
export function checkNames(parameters: string, values: readonly (string | undefined)[]): void {
  for (const value of values) {
    const name = value?.match(/^([\w-]+):\s/)?.[1]
    if (name) throw new Error(`There is no argument named "${name}". This mixin takes (${parameters})`)
  }
}

/** Opens every public define, which gives its parameters' names and then their values. */
export const check: Mixin = {
  parameters: ['names', 'first', '...others'],
  render(call) {
    const { names = '', first = '' } = call.args
    checkNames(names, [first, ...call.rest])
    if (splitList(names)[0] !== 'st') return ''
    if (/^["']/.test(first)) throw new Error(`Write the selector ${first} without quotes`)
    if (call.array(first)) {
      call.warn(`"${first}" is an array, but the selector comes first, as in (.chart, ${first})`)
    }
    return ''
  }
}

export const checkChoice: Mixin = {
  parameters: ['what', 'choices', 'value'],
  render({ args: { what, choices = '', value = '' } }) {
    if (splitList(choices).includes(value)) return ''
    throw new Error(`${what} must be ${choices.replace(/, (\w+)$/, ' or $1')}, but is "${value}"`)
  }
}
