import { isComputed, readNumber } from '../arguments'
import type { Mixin } from '../library'

function lines(direction: string, color: string, what: string, count = '0'): string[] {
  if (!isComputed(count)) {
    const number = readNumber(count, what)
    if (number < 0) throw new Error(`${what} must be 0 or more, but is ${count}`)
    if (number === 0) return []
  }
  return [`repeating-linear-gradient(${direction}var(${color}) 0 1px, transparent 0 calc(100% / ${count}))`]
}

export const gridLines: Mixin = {
  parameters: ['rows', 'cols'],
  render({ args: { rows, cols } }) {
    const layers = [
      ...lines('', '--st-muted', 'rows', rows),
      ...lines('90deg, ', '--st-accent', 'cols', cols)
    ]
    return layers.join(', ') || 'none'
  }
}
