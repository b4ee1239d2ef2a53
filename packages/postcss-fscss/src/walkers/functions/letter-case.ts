import type { ValueFunction } from '../../engine/language'

function spellings(name: string): string[] {
  const first = name.charAt(0)
  return name === ''
    ? ['']
    : spellings(name.slice(1)).flatMap(rest => [first + rest, first.toUpperCase() + rest])
}

/** A function under every spelling of its short name that has a capital in it, as upstream ignores case. */
export function inOtherCases(name: string, definition: ValueFunction): Record<string, ValueFunction> {
  return Object.fromEntries(
    spellings(name)
      .slice(1)
      .map(spelling => [spelling, definition])
  )
}
