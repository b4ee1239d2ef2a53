// The names that belong to themes. The code behind them is loaded when a sheet first uses one.
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import type { Site, ValueFunction, Walker } from '../../engine/language'
import { isMap } from '../../engine/value'
import { isDataFile, readImport } from '../imports/forms'
import { isGrouping } from './grouping'

function runtime(): typeof import('./runtime') {
  return require('./runtime')
}

const FUNCTIONS =
  `theme this option setting map-get map.get map-get-deep require-map-get map.merge value-enabled enabled
  create-config get *.get *-get selector.class px-rem rgba-color get-color get-gradient get-font-size get-font-family
  get-spacing get-shadow get-margin get-padding get-gap get-border-radius get-border-width get-box-shadow
  get-letter-spacing get-line-height get-transition get-layout-size`.split(/\s+/)

/** Those that give lengths take a minus sign, as they do in Sass. */
const NEGATED = `theme this option setting map-get map.get map-get-deep get px-rem get-spacing get-margin
  get-padding get-gap get-border-width get-letter-spacing`
  .split(/\s+/)
  .map(name => `-${name}`)

const BREAKPOINTS = ['bp', 'bp-down', 'bp-between', 'bp-only']
const CALLS = [
  'theme-vars',
  'theme-styles',
  'module',
  'component',
  'modifier',
  'selector.set-class-overrides'
]
const SETTER = /(?:^|[.-])set$/

/** Tailwind's `theme(colors.red.500)` and `theme(--spacing)`. */
const TAILWIND_PATH = /^\s*["']?(?:--|[^,$@(]*\.)/

function hasThemes({ call, theme }: Context): boolean {
  return call.module.isFscss || theme !== undefined
}

function lazyFunction(written: string): ValueFunction {
  const key = written.replace(/^-/, '')
  return {
    isActive: ({ quoting, context, place }: Site) =>
      !quoting && (hasThemes(context) || (key === 'px-rem' && place !== 'custom-value')),
    compile: (inner, site, name) =>
      key === 'theme' && TAILWIND_PATH.test(inner)
        ? undefined
        : runtime().compileFunction(key, name, inner, site)
  }
}

function importDataFile(node: AtRule, context: Context): boolean {
  const { target } = readImport(node, context)
  if (isDataFile(target)) runtime().importFile(target.specifier, context)
  return true
}

export const themes: Walker = {
  start(context) {
    if (context.settings.theme !== undefined) runtime().loadOption(context.settings.theme, context)
  },
  statements: { import: importDataFile, 'import-file': importDataFile },
  assign(name, value, context) {
    if (name !== 'theme' || !isMap(value)) return false
    runtime().assignTheme(value, context)
    return true
  },
  call(invocation, context) {
    const { name } = invocation
    const isOurs =
      BREAKPOINTS.includes(name) || (hasThemes(context) && (CALLS.includes(name) || SETTER.test(name)))
    return isOurs && runtime().runCall(invocation, context)
  },
  callNames: [...BREAKPOINTS, ...CALLS],
  functions: Object.fromEntries([...FUNCTIONS, ...NEGATED].map(key => [key, lazyFunction(key)])),
  bracket: (text, context) =>
    isGrouping(text, '*/<>=') ? undefined : () => runtime().readBracket(text, context)
}
