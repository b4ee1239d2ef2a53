// A browser drops a clip-path that it cannot work out, and the layer is then a solid block.
import type { Declaration } from '../css'
import type { MixinCall } from '../library'

export const BASELINE = 'var(--st-zero, 100%)'

/** Chromium's limit on the length of a value once its variables are filled in. */
const LONGEST_VALUE = 2 ** 21

/** What a variable that is set elsewhere is taken to hold: a point at its longest. */
const USUAL_VALUE = '12.3456%'

function fillIn(value: string, known: ReadonlyMap<string, string>): string {
  return value.replace(
    /var\((--[\w-]+)(?:, (?:[^()]|\([^()]*\))*)?\)/g,
    (_, name: string) => known.get(name) ?? USUAL_VALUE
  )
}

/** Declares `variables`, and clips to a shape that may use them. Warns if the shape is too long to be drawn. */
export function clip(
  call: MixinCall,
  count: number,
  shape: string,
  variables: readonly Declaration[] = []
): Declaration[] {
  // No variable is twenty times as long as the reference to it.
  if (shape.length * 20 > LONGEST_VALUE) {
    const known = new Map([['--st-chart-line-width', '1.5px']])
    for (const [name, value] of variables) known.set(name, fillIn(value, known))
    const share = LONGEST_VALUE / fillIn(shape, known).length
    if (share < 1) {
      const most = Math.floor((count * share) / 100) * 100
      call.warn(
        `Chromium draws this layer with up to about ${most} points, and its ${count} as a solid block. Use fewer, or @st-plot, which takes any number`
      )
    }
  }
  return [...variables, ['clip-path', shape]]
}

/** A value for `scale` that is 100% where all the variables are set, and otherwise 0, which hides the mark. */
export function scaleIfSet(...names: string[]): string {
  return `min(100%, ${names.map(name => `var(${name}, -1e6%) + 1e6%`).join(', ')})`
}
