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

export const checkSelector: Mixin = {
  parameters: ['st'],
  render(call) {
    const { st = '' } = call.args
    if (/^["']/.test(st)) throw new Error(`Write the selector ${st} without quotes`)
    if (call.array(st)) call.warn(`"${st}" is an array, but the selector comes first, as in (.chart, ${st})`)
    return ''
  }
}

export const isPseudoElement: Mixin = {
  parameters: ['st'],
  render: ({ args: { st = '' } }) =>
    String(splitList(st).some(selector => /:(before|after)$/i.test(selector)))
}
