import { textAt, type Theme, type Warn } from './json'
import { customValues, PRESET_KINDS, presetValues, scaleOf, scopesOf, type Scope } from './presets'
import { declaration, rulesBySelector, type CssRule } from './rules'
import { featureSelector } from './selectors'
import { spacingScale } from './spacing-scale'

/** The rules of `@theme-vars()`: presets, `custom` and the layout sizes on `:root`, then those of each block. */
export function variables(theme: Theme, warn: Warn): CssRule[] {
  return scopesOf(theme).flatMap(scope => {
    checkScale(scaleOf(theme, scope.settings), warn)
    const declarations = Array.from(variablesOf(theme, scope), ([name, value]) =>
      declaration(name, value, warn)
    )
    return rulesBySelector(declarations, name =>
      featureSelector(scope.blockName, scope.block ?? ':root', name)
    )
  })
}

export function* variablesOf(theme: Theme, scope: Scope): Generator<[name: string, value: string]> {
  for (const kind of PRESET_KINDS) {
    for (const [slug, value] of presetValues(theme, scope, kind))
      yield [`--wp--preset--${kind.name}--${slug}`, value]
  }
  for (const [name, value] of customValues(scope)) yield [`--wp--custom--${name}`, value]
  if (scope.block) return
  const content = textAt(scope.settings, 'layout', 'contentSize') || undefined
  const wide = textAt(scope.settings, 'layout', 'wideSize') || content
  if (wide === undefined) return
  yield ['--wp--style--global--content-size', content ?? wide]
  yield ['--wp--style--global--wide-size', wide]
}

function checkScale(scale: Theme, warn: Warn): void {
  if (scale.size === 0 || textAt(scale, 'steps') === '0' || spacingScale(scale).size > 0) return
  warn(
    "The theme's spacingScale gives no sizes. It needs operator (+ or *), increment, steps, mediumStep and unit.",
    'info'
  )
}
