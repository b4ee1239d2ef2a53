import { pointVariables, unsetSamples, type Scale } from './scale'

export type { Scale }

/** The variables that draw `values`, as a style object for React, Vue or a server. */
export function chartStyle(values: Iterable<number>, scale: Scale = {}): Record<string, string> {
  const numbers = [...values]
  const bad = numbers.findIndex(value => !Number.isFinite(value))
  if (bad >= 0) throw new TypeError(`Value ${bad + 1} is not a finite number: ${numbers[bad]}`)
  return numbers.length ? pointVariables(numbers, scale) : {}
}

/** Redraws the chart whose host, or layer, is `element`. Bad values throw and leave it as it was. */
export function setChartData(element: ElementCSSInlineStyle, values: Iterable<number>, scale?: Scale): void {
  const { style } = element
  const numbers = [...values]
  const variables = chartStyle(numbers, scale)
  if (numbers.length) Object.assign(variables, Object.fromEntries(unsetSamples(numbers.length)))
  for (const name of Array.from(style)) {
    if (/^--st-(p\d+|zero)$/.test(name) && !variables[name]) style.removeProperty(name)
  }
  for (const [name, value] of Object.entries(variables)) style.setProperty(name, value)
}
