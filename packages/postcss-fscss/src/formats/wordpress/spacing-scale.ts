import { round, textAt, type Theme } from './json'

/** WordPress's schema allows 10. This only keeps a slip from filling the memory. */
export const MOST_STEPS = 1000

export const CORE_SCALE: Theme = new Map(
  Object.entries({ operator: '*', increment: 1.5, steps: 7, mediumStep: 1.5, unit: 'rem' })
)

/** The sizes of a `spacingScale` by slug, smallest slug first. An incomplete scale has none. */
export function spacingScale(scale: Theme): Map<string, string> {
  const operator = scale.get('operator')
  const unit = textAt(scale, 'unit')
  const [increment = NaN, steps = NaN, medium = NaN] = ['increment', 'steps', 'mediumStep'].map(key =>
    Number(textAt(scale, key)?.trim() || NaN)
  )
  const isValid =
    (operator === '+' || (operator === '*' && increment !== 0)) && Number.isFinite(increment + medium)
  if (!isValid || unit === undefined || !(steps > 0)) return new Map()
  if (steps > MOST_STEPS)
    throw new Error(`The theme's spacingScale has ${steps} steps; the most is ${MOST_STEPS}.`)

  const down = (size: number): number =>
    operator === '+' ? size - increment : increment > 1 ? size / increment : size * increment
  const up = (size: number): number =>
    operator === '+' ? size + increment : increment >= 1 ? size * increment : size / increment

  const sizes: [string, string][] = [['50', `${medium}${unit}`]]
  const middle = Math.round(steps / 2)
  let stepsUp = steps - middle
  for (let left = middle - 1, slug = 40, size = down(medium); left > 0 && slug > 0; left--, slug -= 10) {
    if (size <= 0) {
      stepsUp += left
      break
    }
    sizes.unshift([String(slug), `${round(size, 2)}${unit}`])
    size = down(size)
  }
  for (let step = 0, size = up(medium); step < stepsUp; step++, size = up(size)) {
    sizes.push([String(60 + step * 10), `${round(size, 2)}${unit}`])
  }
  return new Map(sizes)
}
