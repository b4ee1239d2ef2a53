// Draws an axis. Each tick is an element in its exact place, and container queries choose which are shown.
import type { Axis, Tick } from './axis'
import { extentOf } from './data'
import { element, escapeHtml, part } from './html'
import { faded, fixed, type Sheet } from './sheet'
import { textWidth, twoLineWidth } from './text-width'

/** Lengths in this file are in `em`. */
export const LINE = 1.25
const TICK = 0.75
/** Beyond the frames that these fill, more ticks would only be more CSS. */
const LONGEST = { width: 110, height: 45 }
const LONGEST_TURNED_NAME = 8
const LONGEST_SIDE_NAME = 16

type Dimension = keyof typeof LONGEST

export interface DrawnAxis {
  html: string
  /** How far its labels reach from the frame. */
  depth: number
}

export interface BottomAxis extends DrawnAxis {
  /** How far a label may reach past either end. */
  overhang: number
  /** The frame's width below which names are turned, and their depth then. */
  turned?: { below: number; depth: number }
}

const widthOf = ({ lines }: Tick): number => Math.max(...lines.map(textWidth))
const largest = (values: number[]): number => extentOf([values, [0]])[1]

/** The length of an axis at which each pair of neighbours has its `pitch`. */
function lengthFor(ticks: Tick[], pitch: (left: Tick, right: Tick) => number): number {
  return largest(
    ticks.map((tick, index) => {
      const before = ticks[index - 1]
      return before ? (pitch(before, tick) * 100) / Math.abs(tick.at - before.at) : 0
    })
  )
}

function writeSets(sheet: Sheet, side: string, sets: Tick[][]): string {
  const html = sets.map((ticks, set) => {
    const labels = ticks.map(({ at, lines }, index) => {
      sheet.rule(`${part(side)} > :nth-child(${set + 1}) > :nth-child(${index + 1})`, `--_at: ${fixed(at)}%`)
      return `<div><span>${lines.map(escapeHtml).join('<br>')}</span></div>`
    })
    return `<div>${labels.join('')}</div>`
  })
  return element(side, html.join(''), 'aria-hidden="true"')
}

/** Leaves out ticks while the axis is shorter than `length`. */
function thin(sheet: Sheet, set: string, dimension: Dimension, length: number, count: number): void {
  for (let stride = 2; stride < count * 2 && (length * 2) / stride > 3; stride *= 2) {
    sheet.within(`@container (max-${dimension}: ${fixed((length * 2) / stride)}em)`, () =>
      sheet.rule(`${set} > :not(:nth-child(${stride}n + 1))`, 'display: none')
    )
  }
}

/** Keeps the sets that some size would show, and shows each from the length that it needs. */
function chooseSets(
  sheet: Sheet,
  side: string,
  dimension: Dimension,
  axis: Axis,
  need: (ticks: Tick[]) => number
): Tick[][] {
  const sets = axis.tickSets
    .map(ticks => ({ ticks, length: need(ticks) }))
    .sort((left, right) => left.length - right.length || right.ticks.length - left.ticks.length)
    .filter(({ ticks }, index, all) => all.slice(0, index).every(other => other.ticks.length < ticks.length))
    .filter(({ length }, index) => index === 0 || length <= LONGEST[dimension])
  sheet.rule(`${part(side)} > :not(:first-child)`, 'display: none')
  sets.slice(1).forEach(({ length }, index) =>
    sheet.within(`@container (min-${dimension}: ${fixed(length)}em)`, () => {
      sheet.rule(`${part(side)} > :nth-child(${index + 1})`, 'display: none')
      sheet.rule(`${part(side)} > :nth-child(${index + 2})`, 'display: block')
    })
  )
  return sets.map(({ ticks }) => ticks)
}

const GRID = `1px solid var(--st-plot-grid, ${faded(11)})`
const STUB = `1px solid ${faded(40)}`
const LABEL = `position: absolute; white-space: nowrap; unicode-bidi: plaintext; color: ${faded(78)}`
const CUT_SHORT = 'overflow: hidden; text-overflow: ellipsis'

function drawBottomNames(sheet: Sheet, ticks: Tick[]): BottomAxis {
  const label = `${part('bottom')} span`
  const names = ticks.flatMap(({ lines }) => lines)
  const places = ticks.length > 1 ? lengthFor(ticks, () => 1) : 1
  const widest = largest(ticks.map(widthOf))
  const wrapped = Math.min(largest(names.map(twoLineWidth)), LONGEST_SIDE_NAME)
  const lines = wrapped < widest && widest * places > 20 ? 2 : 1
  const below = ((lines > 1 ? wrapped : Math.min(widest, LONGEST_SIDE_NAME)) + 0.1) * places
  const turnedLength = Math.min(widest, LONGEST_TURNED_NAME)
  sheet.rule(
    label,
    `width: max-content; max-width: ${fixed(100 / places)}cqw; max-height: ${lines * LINE}em; ${CUT_SHORT}`,
    lines > 1 ? 'white-space: normal' : ''
  )
  // One or two letters take no more room upright.
  const turns = widest > LINE + 0.2
  if (turns) {
    sheet.within(`@container (max-width: ${fixed(below)}em)`, () =>
      sheet.rule(
        label,
        `writing-mode: vertical-rl; rotate: 180deg; white-space: nowrap; width: ${LINE}em; max-width: none`,
        `height: max-content; max-height: ${fixed(turnedLength)}em`
      )
    )
  } else sheet.rule(label, 'max-width: none')
  thin(sheet, `${part('bottom')} > *`, 'width', (turns ? LINE + 0.05 : widest + 0.1) * places, ticks.length)
  return {
    html: writeSets(sheet, 'bottom', [ticks]),
    depth: TICK + lines * LINE,
    overhang: LINE / 2,
    turned: turns ? { below, depth: TICK + turnedLength } : undefined
  }
}

export function drawBottomAxis(sheet: Sheet, axis: Axis, hasGrid: boolean): BottomAxis {
  const tick = `${part('bottom')} > * > *`
  sheet.rule(tick, 'position: absolute; left: var(--_at); top: 0; bottom: 0')
  sheet.rule(
    `${tick}::before`,
    'content: ""; position: absolute; left: -0.5px',
    hasGrid
      ? `top: 0; bottom: -0.4em; border-left: ${GRID}`
      : `top: 100%; height: 0.4em; border-left: ${STUB}`
  )
  sheet.rule(
    `${part('bottom')} span`,
    LABEL,
    `top: calc(100% + ${TICK - 0.15}em); translate: -50%; text-align: center`
  )
  if (axis.hasNames) return drawBottomNames(sheet, axis.tickSets.flat())

  const touching = (left: Tick, right: Tick): number => (widthOf(left) + widthOf(right)) / 2 + 0.3
  const sets = chooseSets(sheet, 'bottom', 'width', axis, ticks =>
    lengthFor(ticks, (left, right) =>
      axis.labelsMarks
        ? touching(left, right)
        : Math.max(ticks.length > 12 ? 5.5 : 3.5, touching(left, right) + 1)
    )
  )
  const [fewest = []] = sets
  thin(sheet, `${part('bottom')} > :first-child`, 'width', lengthFor(fewest, touching), fewest.length)
  const all = sets.flat()
  return {
    html: writeSets(sheet, 'bottom', sets),
    depth: TICK + LINE * largest(all.map(({ lines }) => lines.length)),
    // The frame is taken to be at least 15em wide.
    overhang: largest(all.map(each => widthOf(each) / 2 - Math.min(each.at, 100 - each.at) * 0.15))
  }
}

/** `fromTop` is for bars, whose first row is the highest. */
export function drawLeftAxis(sheet: Sheet, axis: Axis, hasGrid: boolean, fromTop: boolean): DrawnAxis {
  const tick = `${part('left')} > * > *`
  const oneLine = axis.tickSets.map(ticks => ticks.map(({ at, lines }) => ({ at, lines: [lines.join(' ')] })))
  sheet.rule(tick, `position: absolute; ${fromTop ? 'top' : 'bottom'}: var(--_at); left: 0; right: 0`)
  if (hasGrid) {
    sheet.rule(
      `${tick}::before`,
      `content: ""; position: absolute; top: -0.5px; left: -0.4em; right: 0; border-top: ${GRID}`
    )
  }
  sheet.rule(
    `${part('left')} span`,
    LABEL,
    `right: calc(100% + ${TICK}em); top: ${-LINE / 2}em`,
    axis.hasNames ? `max-width: calc(var(--_left) - ${TICK}em); ${CUT_SHORT}` : ''
  )
  const pitch = fromTop ? LINE + 0.05 : 2.25
  const sets = chooseSets(sheet, 'left', 'height', { ...axis, tickSets: oneLine }, ticks =>
    lengthFor(ticks, () => pitch)
  )
  const [fewest = []] = sets
  thin(
    sheet,
    `${part('left')} > :first-child`,
    'height',
    lengthFor(fewest, () => LINE + 0.05),
    fewest.length
  )
  const widest = largest(sets.flat().map(widthOf))
  return {
    html: writeSets(sheet, 'left', sets),
    depth: TICK + (axis.hasNames ? Math.min(widest, LONGEST_SIDE_NAME) : widest)
  }
}
