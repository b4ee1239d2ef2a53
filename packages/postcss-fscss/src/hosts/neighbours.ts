// What we have to know of the other plugins in a PostCSS run.
import type { Result } from 'postcss'
import type { Neighbours } from '../engine/environment'
import { Settings } from '../options'

/** Mantine's preset is a pack, so its parts are listed by their own names. */
const TAKES_VARIABLES = /^postcss-(?:simple-vars|advanced-variables|nested-vars)$/
const TAKES_MIXINS = /^postcss-(?:mixins|preset-mantine|each|for)$/

const SIZES = ['size:', 'min-size:', 'max-size:']

/** What plugins take, as the option `foreign` would say it. */
const TAKEN = new Map([
  // It works in `OnceExit`, which may come after our last look at the output.
  ['postcss-extend-rule', ['@extend', '%placeholder']],
  ['postcss-short', SIZES],
  ['postcss-short-size', SIZES],
  ['postcss-size', SIZES]
])

export function neighboursOf({ processor }: Result, settings: Settings): Neighbours {
  const names = processor.plugins.map(plugin => ('postcssPlugin' in plugin ? plugin.postcssPlugin : ''))
  return neighboursNamed(names, settings)
}

/** An adapter sees no other plugin, so `$name` in the option `foreign` stands for one that takes variables. */
export function neighboursNamed(names: readonly string[], { foreign }: Settings): Neighbours {
  const takesVariables = foreign?.includes('$name') === true || names.some(name => TAKES_VARIABLES.test(name))
  return {
    takesVariables,
    sharesSyntax: takesVariables || names.some(name => TAKES_MIXINS.test(name)),
    foreign: names.flatMap(name => TAKEN.get(name) ?? [])
  }
}
