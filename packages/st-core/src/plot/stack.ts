import { distinctXs, type Series } from './data'

/** A series as it is drawn: from `bases`, or else from zero, to `ys`. */
export interface Layer {
  xs: number[]
  ys: number[]
  bases?: number[]
}

const MOST_VALUES = 2_000_000

/** Gives every series every x. Values that share one are added up, and one with no row is `absent`. */
export function align(series: readonly Series[], absent: number): Series[] {
  const xs = distinctXs(series)
  if (xs.length * series.length > MOST_VALUES) {
    throw new Error(
      `${series.length} series at ${xs.length} places are too many to line up. Keep some with where`
    )
  }
  return series.map(own => {
    let next = 0
    const ys = xs.map(x => {
      let sum = own.xs[next] === x ? NaN : absent
      for (; own.xs[next] === x; next++) {
        const y = own.ys[next] ?? NaN
        if (!Number.isNaN(y)) sum = (sum || 0) + y
      }
      return sum
    })
    return { name: own.name, xs, ys }
  })
}

/** Positive values pile upwards from zero, and negative ones downwards. */
export function stack(aligned: readonly Series[]): Layer[] {
  const above = aligned[0]?.xs.map(() => 0) ?? []
  const below = above.slice()
  return aligned.map(({ xs, ys }) => {
    // A zero stays on the side where its series is, so that the band does not cross the others.
    let pile = (ys.find(Boolean) ?? 0) < 0 ? below : above
    const bases: number[] = []
    const tops = ys.map((y, index) => {
      if (y) pile = y < 0 ? below : above
      const base = pile[index] ?? 0
      bases.push(Number.isNaN(y) ? NaN : base)
      pile[index] = base + (y || 0)
      return base + y
    })
    return { xs, ys: tops, bases }
  })
}
