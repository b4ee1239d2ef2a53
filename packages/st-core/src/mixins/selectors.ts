// Selectors that follow from a layer's own.
import { splitList } from '../css'
import type { Mixin } from '../library'

const PSEUDO_ELEMENT = /::?(before|after)$/i

const hasPseudoElement = (st: string): boolean => splitList(st).some(one => PSEUDO_ELEMENT.test(one))

export const isPseudoElement: Mixin = {
  parameters: ['st'],
  render: ({ args: { st = '' } }) => String(hasPseudoElement(st))
}

/** What is clipped to a line's stroke. */
export const strokeSelector: Mixin = {
  parameters: ['st'],
  render: ({ args: { st = '' } }) => (hasPseudoElement(st) ? st : `:is(${st})::before`)
}

/** The parent of each layer, which for a pseudo-element is its own element. */
export const hosts: Mixin = {
  parameters: ['st'],
  render: ({ args: { st = '' } }) =>
    splitList(st)
      .map(one => (PSEUDO_ELEMENT.test(one) ? one.replace(PSEUDO_ELEMENT, '') : `:has(> :is(${one}))`))
      .join(', ')
}
