// The box that the marks stand in, with its axes around it.
import type { Axis } from './axis'
import { element, escapeHtml, part } from './html'
import type { Options } from './options'
import type { PositionAxis } from './position-axis'
import { faded, fixed, type Sheet } from './sheet'
import { drawBottomAxis, drawLeftAxis, LINE } from './ticks'

/** In `em`. */
const USUAL_HEIGHT = 22
const TALLEST_SCALE = 60

/** Comes first, and shields every part from what the page says about tables, labels and figures. */
export function styleFigure(sheet: Sheet): void {
  const plot = part('plot')
  // A container takes no width from its content, so in a row of boxes it has to ask for some.
  sheet.defaults('display: block; flex-grow: 1; justify-self: stretch; break-inside: avoid')
  sheet.rule([plot, `${plot} :where(:not(br))`], 'all: unset; display: block')
  sheet.rule(
    plot,
    'container-type: inline-size; position: relative; display: flex; flex-direction: column; height: 100%',
    `font-size: var(--st-plot-font-size, 0.75rem); line-height: ${LINE}; font-variant-numeric: tabular-nums`,
    'letter-spacing: normal; word-spacing: normal; text-align: start; break-inside: avoid'
  )
  sheet.rule(
    part('title'),
    'font-size: 1.3em; font-weight: 600; margin-bottom: 0.4em; overflow-wrap: anywhere'
  )
  sheet.rule(
    [part('left-title'), part('bottom-title')],
    `flex: none; direction: ltr; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; color: ${faded(78)}`
  )
  sheet.rule(part('bottom-title'), 'text-align: right')
}

/** Bars need room by their number. */
function heightOf(x: PositionAxis, lanes: number, { mark }: Options): number {
  if (mark !== 'bar') return USUAL_HEIGHT
  const height = (100 / x.step) * Math.max(x.step < 4 ? 1.5 : 2.1, lanes * 1.1)
  return x.hasNames ? height : Math.min(height, TALLEST_SCALE)
}

function titleOf(name: string, { title }: Axis, before: string, after: string): string {
  return title
    ? element(name, `${before}<span>${escapeHtml(title)}</span>${after}`, 'aria-hidden="true"')
    : ''
}

export function drawFrame(
  sheet: Sheet,
  x: PositionAxis,
  y: Axis,
  marks: string,
  lanes: number,
  options: Options
): string {
  const frame = part('frame')
  const isSideways = options.mark === 'bar'
  const [across, upright] = isSideways ? [y, x] : [x, y]
  const bottom = drawBottomAxis(sheet, across, isSideways || options.mark === 'dot')
  const left = drawLeftAxis(sheet, upright, !isSideways, isSideways)
  const [leftRoom, rightRoom] = [Math.max(left.depth, bottom.overhang), Math.max(bottom.overhang, 0.5)]
  sheet.rule(
    frame,
    'container-type: size; position: relative; direction: ltr; min-height: 0',
    `flex: 1 1 var(--st-plot-height, ${fixed(heightOf(x, lanes, options))}em)`,
    `margin: ${isSideways ? 0.5 : 1.1}em ${fixed(rightRoom)}em ${fixed(bottom.depth)}em ${upright.hasNames ? `min(${fixed(leftRoom)}em, 40%)` : `${fixed(leftRoom)}em`}`
  )
  if (upright.hasNames) {
    // Inside the frame, two thirds of its width are the 40% of the whole.
    sheet.rule(part('left'), `--_left: min(${fixed(leftRoom)}em, (100cqw + ${fixed(rightRoom)}em) * 2 / 3)`)
  }
  if (bottom.turned) {
    const { below, depth } = bottom.turned
    sheet.within(`@container (max-width: ${fixed(below + leftRoom + rightRoom + 0.1)}em)`, () =>
      sheet.rule(frame, `margin-bottom: ${fixed(Math.max(depth, bottom.depth))}em`)
    )
  }
  const zero = y.at(0)
  if (zero >= 0 && zero <= 100) {
    sheet.rule(
      `${frame}::after`,
      'content: ""; position: absolute',
      isSideways
        ? `top: 0; bottom: 0; left: calc(${fixed(zero)}% - 0.5px); border-left: 1px solid ${faded(35)}`
        : `left: 0; right: 0; top: calc(${fixed(100 - zero)}% - 0.5px); border-top: 1px solid ${faded(35)}`
    )
  }
  sheet.rule(
    [`${part('left-title')} span`, `${part('bottom-title')} span`],
    'display: inline; unicode-bidi: isolate'
  )
  return (
    titleOf('left-title', upright, isSideways ? '↓ ' : '↑ ', '') +
    element('frame', left.html + bottom.html + marks) +
    titleOf('bottom-title', across, '', ' →')
  )
}
