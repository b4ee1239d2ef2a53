/** `null` is a gap, as `data()` gives for a missing value. */
export type Value = number | null

/** Puts each gap on the straight line between its neighbours. One at an end takes the nearest value. */
export function bridge(values: readonly Value[]): number[] {
  const bridged: number[] = []
  values.forEach((value, index) => {
    if (value === null) return
    const [from = value, steps] = [bridged.at(-1), index - bridged.length + 1]
    for (let step = 1; step < steps; step++) bridged.push(from + ((value - from) * step) / steps)
    bridged.push(value)
  })
  const last = bridged.at(-1)
  if (last === undefined && values.length > 0)
    throw new Error('Every value is null, so there is nothing to draw')
  return values.map((_, index) => bridged[index] ?? last ?? 0)
}

/** For slices and spokes, whose neighbours say nothing about them. */
export function zeroGaps(values: readonly Value[]): number[] {
  return values.map(value => value ?? 0)
}
