// A long series has more points than a plot has pixels. This keeps the few that draw the same picture.

/** In percent, from the left and from the top. */
export type Point = [x: number, y: number]

/** What a line covers at one x. Top and bottom differ where it goes up and down too fast to be followed. */
export type Slice = [x: number, top: number, bottom: number]

/** In percent. It is two pixels of a wide plot, which the pen all but covers. */
export const BAND = 0.2

interface Band {
  first: Point
  last: Point
  middle: Point
  top: Point
  bottom: Point
}

function bandsOf(points: readonly Point[]): Band[] {
  const bands: Band[] = []
  let band: Band | undefined
  let [number, start] = [NaN, 0]
  points.forEach((point, index) => {
    if (!band || Math.floor(point[0] / BAND) !== number) {
      bands.push((band = { first: point, last: point, middle: point, top: point, bottom: point }))
      number = Math.floor(point[0] / BAND)
      start = index
    }
    band.last = point
    band.middle = points[(start + index) >> 1] ?? point
    if (point[1] < band.top[1]) band.top = point
    if (point[1] > band.bottom[1]) band.bottom = point
  })
  return bands
}

const sliceAt = ([x, y]: Point): Slice => [x, y, y]
const isAbove = (upper: Band, lower: Band): boolean => upper.bottom[1] < lower.top[1]
const isNear = (left: Band, right: Band): boolean => right.first[0] - left.last[0] < BAND

function slicesOf(band: Band, before: Band | undefined, after: Band | undefined): Slice[] {
  const { first, last, middle, top, bottom } = band
  if (!before || !after || !isNear(before, band) || !isNear(band, after)) {
    const extremes = [top, bottom].sort(([left], [right]) => left - right).filter(point => point !== last)
    return Array.from(new Set([first, ...extremes, last]), sliceAt)
  }
  // The line only passes through, and a slice would thicken it.
  if (isAbove(before, band) ? isAbove(band, after) : isAbove(after, band) && isAbove(band, before))
    return [sliceAt(middle)]
  const isPeak =
    before.top[1] + after.top[1] - 2 * top[1] > 2 * bottom[1] - before.bottom[1] - after.bottom[1]
  return [[(isPeak ? top : bottom)[0], top[1], bottom[1]]]
}

/** Keeps each band's lowest and highest, so that no spike is lost. A slice stands where the sharper of them does. */
export function thin(points: readonly Point[]): Slice[] {
  return bandsOf(points).flatMap((band, index, all) => slicesOf(band, all[index - 1], all[index + 1]))
}
