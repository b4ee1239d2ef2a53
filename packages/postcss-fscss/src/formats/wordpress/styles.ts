import { quote } from '../file-error'
import { customCss } from './custom-css'
import { fontFaces } from './font-faces'
import { at, mapAt, textAt, type Theme, type Warn } from './json'
import { PRESET_KINDS, presetValues, scopesOf } from './presets'
import { declarationsOf, isBroken, styleValue, type StyleContext } from './properties'
import { declaration, rule, rulesBySelector, type AssetUrl, type CssRule } from './rules'
import {
  append,
  BLOCK_STATES,
  blockSelector,
  ELEMENTS,
  featureSelector,
  lowSpecificity,
  variationSelector,
  within
} from './selectors'

const VIEWPORTS = new Map([
  ['@mobile', '(width <= 480px)'],
  ['@tablet', '(480px < width <= 782px)']
])
const BLOCKS_WITH_STATES = ['core/button', 'core/navigation-link']

interface Context extends StyleContext {
  media?: string
}

/** The rules of `@theme-styles()`. `assetUrl` is given the `./x` of each `file:./x`. */
export function styles(theme: Theme, warn: Warn, assetUrl: AssetUrl): CssRule[] {
  const context = { theme, warn, assetUrl }
  const root = mapAt(theme, 'styles')
  const css = textAt(root, 'css')?.trim()
  return [
    ...fontFaces(theme, warn, assetUrl),
    ...presetClasses(theme),
    ...blockGap(root, context),
    ...bodyRule(root, context),
    ...elementRules(root, undefined, context),
    ...blockRules(root, undefined, context),
    ...(css ? [{ css }] : [])
  ]
}

function presetClasses(theme: Theme): CssRule[] {
  return scopesOf(theme).flatMap(scope =>
    PRESET_KINDS.flatMap(kind =>
      Object.entries(kind.classes ?? {}).flatMap(([suffix, property]) =>
        Array.from(presetValues(theme, scope, kind).keys(), slug => ({
          selector: `${scope.block ? `:where(${scope.block})` : ''}.has-${slug}-${suffix}`,
          declarations: [{ property, value: `var(--wp--preset--${kind.name}--${slug})`, important: true }]
        }))
      )
    )
  )
}

function blockGap(root: Theme, context: Context): CssRule[] {
  const settings = mapAt(context.theme, 'settings')
  const setting = at(settings, ['spacing', 'blockGap'])
  const isSet = setting === undefined ? settings.get('appearanceTools') === true : setting !== null
  if (!isSet) return []
  const gap = styleValue(root, ['spacing', 'blockGap'], context)
  const value = textAt(gap) || textAt(gap, 'top') || '24px'
  const declared = declaration('--wp--style--block-gap', value, context.warn)
  return isBroken(declared.value, root, ['spacing', 'blockGap'], context) ? [] : rule(':root', [declared])
}

function bodyRule(root: Theme, context: Context): CssRule[] {
  const usesVariables = at(context.theme, ['settings', 'useRootPaddingAwareAlignments']) === true
  const declarations = declarationsOf(root, context).map(one =>
    usesVariables && one.property.startsWith('padding-')
      ? { ...one, property: `--wp--style--root--${one.property}` }
      : one
  )
  return rule('body', declarations)
}

function elementRules(parent: Theme, block: string | undefined, context: Context): CssRule[] {
  return ELEMENTS.flatMap(({ name, selector: own, hasClasses, states = [] }) => {
    const node = at(parent, ['elements', name])
    if (!(node instanceof Map)) return []
    const selector = block ? within(block, own) : own
    return [
      ...rule(
        block || hasClasses ? lowSpecificity(selector) : selector,
        declarationsOf(node, context),
        context.media
      ),
      ...ownCss(node, selector, context),
      ...stateRules(node, selector, states, context)
    ]
  })
}

function stateRules(parent: Theme, base: string, states: string[], context: Context): CssRule[] {
  return states.flatMap(state => {
    const node = parent.get(state)
    if (!(node instanceof Map)) return []
    const selector = append(base, state)
    return [
      ...rule(lowSpecificity(selector), declarationsOf(node, context), context.media),
      ...ownCss(node, selector, context)
    ]
  })
}

/** `variation` is the selector of the block style that these blocks are inside. */
function blockRules(parent: Theme, variation: string | undefined, context: Context): CssRule[] {
  return [...mapAt(parent, 'blocks')].flatMap(([name, node]) => {
    const selector = blockSelector(name)
    if (!selector)
      context.warn(
        `${quote(name)} is not a block's name, such as \`core/group\`, so its styles are left out.`
      )
    if (!selector || !(node instanceof Map)) return []
    if (variation) return responsiveRules(name, node, within(variation, selector), context)
    return [
      ...responsiveRules(name, node, selector, context),
      ...variationRules(name, node, selector, context)
    ]
  })
}

function variationRules(name: string, block: Theme, base: string, context: Context): CssRule[] {
  return [...mapAt(block, 'variations')].flatMap(([style, node]) => {
    if (!/^[\w-]+$/.test(style) || !(node instanceof Map)) return []
    const selector = variationSelector(base, style)
    return [...responsiveRules(name, node, selector, context), ...blockRules(node, selector, context)]
  })
}

function responsiveRules(name: string, node: Theme, selector: string, context: Context): CssRule[] {
  return [
    ...oneBlock(name, node, selector, context),
    ...[...VIEWPORTS].flatMap(([key, media]) => {
      const narrow = node.get(key)
      return narrow instanceof Map ? oneBlock(name, narrow, selector, { ...context, media }) : []
    })
  ]
}

function oneBlock(name: string, node: Theme, selector: string, context: Context): CssRule[] {
  const selectorOf = (property: string): string => lowSpecificity(featureSelector(name, selector, property))
  return [
    ...rulesBySelector(declarationsOf(node, context), selectorOf, context.media),
    ...ownCss(node, selector, context),
    ...stateRules(node, selector, BLOCKS_WITH_STATES.includes(name) ? BLOCK_STATES : [], context),
    ...elementRules(node, selector, context)
  ]
}

function ownCss(node: Theme, selector: string, { media, warn }: Context): CssRule[] {
  const css = node.get('css')
  return typeof css === 'string' ? customCss(css, selector, media, warn) : []
}
