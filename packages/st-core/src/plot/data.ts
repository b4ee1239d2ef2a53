// What a plot draws, once its file is read.

export interface Series {
  name: string
  /** Rising. A name's x is its index, and a date's is its time. */
  xs: number[]
  /** `NaN` for a gap. */
  ys: number[]
}

export interface Positions {
  kind: 'number' | 'year' | 'date' | 'quarter' | 'clock' | 'name'
  /** The column's header. */
  title: string
  /** By x, if they are names. */
  names: string[]
}

export interface Data {
  x: Positions
  /** What the values are, if they all come from one column. */
  yTitle: string | undefined
  series: Series[]
}

/** The lowest and the highest, gaps aside. */
export function extentOf(lists: readonly (readonly number[])[]): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity]
  for (const list of lists) {
    for (const value of list) {
      if (value < low) low = value
      if (value > high) high = value
    }
  }
  return [low, high]
}

export function distinctXs(series: readonly Series[]): number[] {
  return [...new Set(series.flatMap(({ xs }) => xs))].sort((left, right) => left - right)
}
