import { list } from 'postcss'

const HEADINGS = ['h1', 'h2', 'h3', 'h4', 'h5', 'h6']
const CAPTIONED = ['audio', 'embed', 'gallery', 'image', 'table', 'video']
const TEXT_INPUTS = ['email', 'number', 'password', 'search', 'text', 'tel', 'url']

export const BLOCK_STATES = [':hover', ':focus', ':focus-visible', ':active']
const ELEMENT_STATES = [':link', ':any-link', ':visited', ...BLOCK_STATES]

interface Element {
  name: string
  selector: string
  /** A selector with classes is held down to the specificity of `:root`, even outside a block. */
  hasClasses?: boolean
  states?: string[]
}

/** In the order of their rules, so that `h1` overrides `heading`. */
export const ELEMENTS: Element[] = [
  { name: 'link', selector: 'a:where(:not(.wp-element-button))', states: ELEMENT_STATES },
  { name: 'heading', selector: HEADINGS.join(', ') },
  ...HEADINGS.map(name => ({ name, selector: name })),
  {
    name: 'button',
    selector: '.wp-element-button, .wp-block-button__link',
    hasClasses: true,
    states: ELEMENT_STATES
  },
  {
    name: 'caption',
    selector: ['.wp-element-caption', ...CAPTIONED.map(block => `.wp-block-${block} figcaption`)].join(', '),
    hasClasses: true
  },
  { name: 'cite', selector: 'cite' },
  {
    name: 'textInput',
    selector: `textarea, input:where(${TEXT_INPUTS.map(type => `[type=${type}]`).join(',')})`
  },
  { name: 'select', selector: 'select' }
]

const BLOCKS = new Map([
  ['core/paragraph', 'p'],
  ['core/button', '.wp-block-button .wp-block-button__link'],
  ['core/list-item', '.wp-block-list > li'],
  ['core/table', '.wp-block-table > table'],
  ['core/icon', '.wp-block-icon svg']
])

/** Nothing for a name that no block can be registered under. */
export function blockSelector(name: string): string | undefined {
  if (!/^[a-z0-9-]+\/[a-z0-9-]+$/.test(name)) return undefined
  return BLOCKS.get(name) ?? `.wp-block-${name.replace(/^core\//, '').replace('/', '-')}`
}

/** Where a block puts a property, or a preset's variable: some go on another of its elements. */
export function featureSelector(name: string | undefined, selector: string, property: string): string {
  if (name === 'core/image' && /^(?:border|box-shadow|filter)/.test(property)) return `${selector} img`
  const isOuter = name === 'core/button' && /^(?:width$|--wp--preset--dimension--)/.test(property)
  return isOuter ? selector.replace(/ \S+$/, '') : selector
}

/** The style's class goes on the block's outermost element. */
export function variationSelector(block: string, variation: string): string {
  return block.replace(/^\S+/, outer => `${outer}.is-style-${variation}`)
}

/** Adds `suffix` to each selector of a list. */
export function append(selector: string, suffix: string): string {
  return list
    .comma(selector)
    .map(one => one + suffix)
    .join(', ')
}

/** Each of `inner` as a descendant of each of `outer`. */
export function within(outer: string, inner: string): string {
  return list
    .comma(outer)
    .flatMap(parent => list.comma(inner).map(child => `${parent} ${child}`))
    .join(', ')
}

export function lowSpecificity(selector: string): string {
  return `:root :where(${selector})`
}
