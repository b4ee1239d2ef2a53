// `@st-plot`. This folder and the parts of d3 that it uses are built into a file that only a plot loads.
import type { MixinCall } from '../library'
import type { Axis } from './axis'
import { drawDots } from './dots'
import { drawFrame, styleFigure } from './frame'
import { element, escapeHtml, part, tagsFor } from './html'
import { drawLegend } from './legend'
import { drawLines } from './lines'
import { type Options, readOptions } from './options'
import { positionAxis } from './position-axis'
import { readData } from './series'
import { KEEPS_COLOUR, Sheet, VISUALLY_HIDDEN } from './sheet'
import { align, type Layer, stack } from './stack'
import { subjectOf, summarize } from './summary'
import { checkCells, drawTable } from './table'
import { valueAxis } from './value-axis'

function drawShapes(sheet: Sheet, layers: readonly Layer[], x: Axis, y: Axis, options: Options): string {
  sheet.rule(`${part('marks')} > *`, 'position: absolute; inset: 0', KEEPS_COLOUR)
  sheet.rule(part('summary'), VISUALLY_HIDDEN)
  if (options.mark === 'dot') drawDots(sheet, layers, x, y)
  else drawLines(sheet, layers, x, y, options)
  return element('marks', '<div></div>'.repeat(layers.length))
}

/** Returns the CSS, and offers the markup that it is for. `names` are those of the arguments. */
export function renderPlot(call: MixinCall, names: readonly string[]): string {
  const options = readOptions(call, names)
  const { selector, mark, isTable, isStacked, title } = options
  const [open, close] = tagsFor(selector)
  const read = readData(options, call)
  // A table has a cell for a missing row, and in a pile of areas such a row adds nothing.
  const series = isTable || isStacked ? align(read.series, isTable ? NaN : 0) : read.series
  if (isTable) checkCells(series)
  const layers = isStacked ? stack(series) : series
  const x = positionAxis(read, options)
  const y = valueAxis(layers, read.yTitle, options, call)

  const sheet = new Sheet(selector)
  styleFigure(sheet)
  const legend = drawLegend(sheet, series, options)
  const marks = isTable
    ? drawTable(sheet, { ...read, series }, x, y, options, title || subjectOf(read, mark))
    : drawShapes(sheet, layers, x, y, options)
  const parts = [
    title ? element('title', escapeHtml(title), '', 'figcaption') : '',
    isTable ? '' : element('summary', escapeHtml(summarize(read, x, y, mark)), '', 'p'),
    legend,
    drawFrame(sheet, x, y, marks, isStacked ? 1 : series.length, options)
  ]
  call.offerMarkup(selector, open + element('plot', parts.join(''), '', 'figure') + close)
  return sheet.toString()
}
