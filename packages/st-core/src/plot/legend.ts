// The colours of the series, and the checkboxes that hide them.
import type { Series } from './data'
import { element, escapeHtml, part } from './html'
import type { Options } from './options'
import { KEEPS_COLOUR, type Sheet } from './sheet'

/** The first eight are the themes' own, for a page that has no theme. */
const COLOURS =
  '#8b6cf6 #0fa396 #d97a0b #ec5a92 #3690ea #6a9e24 #d9503f #85859e #b8960c #b455c8 #9c6b4e #2f7f9e #3f8a55 #b5527a #6670c4 #858032'.split(
    ' '
  )
const GOLDEN_ANGLE = 137.5

function colourOf(index: number): string {
  return `var(--st-series-${index + 1}, ${COLOURS[index] ?? `hsl(${(index * GOLDEN_ANGLE) % 360} 55% 48%)`})`
}

export function drawLegend(
  sheet: Sheet,
  series: readonly Series[],
  { isTable, isStacked, by }: Options
): string {
  const legend = part('legend')
  const hasLegend = series.length > 1 || by !== undefined
  series.forEach((_, index) => {
    const nth = index + 1
    const marks = isTable
      ? `${part('table')} td:nth-of-type(${nth})`
      : `${part('marks')} > :nth-child(${nth})`
    sheet.rule(hasLegend ? [marks, `${legend} > :nth-child(${nth})`] : marks, `--_c: ${colourOf(index)}`)
    if (!hasLegend) return
    const whenOff = `${legend}:has(> :nth-child(${nth}) > input:not(:checked)) ~ *`
    // A cell stays for a screen reader, or the rest of its row would move under the wrong headers.
    sheet.rule(`${whenOff} ${marks}`, 'opacity: 0; pointer-events: none')
    if (isTable && isStacked) sheet.rule(whenOff, `--_on${nth}: 0`)
  })
  if (!hasLegend) return ''

  sheet.rule(legend, 'display: flex; flex-wrap: wrap; gap: 0 1.2em; margin-bottom: 0.4em')
  sheet.rule(
    `${legend} label`,
    'display: flex; align-items: center; gap: 0.45em; min-height: 24px; overflow-wrap: anywhere; cursor: pointer'
  )
  sheet.rule(
    `${legend} input`,
    'appearance: none; flex: none; box-sizing: border-box; width: 1em; height: 1em; border: 2px solid var(--_c); border-radius: 0.25em',
    KEEPS_COLOUR
  )
  sheet.rule(`${legend} input:checked`, 'background: var(--_c)')
  sheet.rule(`${legend} input:focus-visible`, 'outline: 2px solid; outline-offset: 2px')
  const labels = series.map(
    ({ name }) => `<label><input type="checkbox" checked><bdi>${escapeHtml(name)}</bdi></label>`
  )
  return element('legend', labels.join(''), 'role="group" aria-label="Series shown"')
}
