/** The results of `make` for 1 to `count`, as points are numbered from 1. */
export function times<T>(count: number, make: (position: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index + 1))
}

export type Declaration = readonly [name: string, value: string]

export function declarations(entries: readonly Declaration[]): string {
  return entries.map(([name, value]) => `${name}: ${value};`).join('\n')
}

export function polygon(corners: readonly string[]): string {
  return `polygon(${corners.join(', ')})`
}

/** Splits at the commas that are outside brackets and strings. */
export function splitList(list: string): string[] {
  const items: string[] = []
  let depth = 0
  let start = 0
  for (const { 0: token, index } of list.matchAll(/\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[()[\],]/g)) {
    if (token === '(' || token === '[') depth++
    if (token === ')' || token === ']') depth--
    if (token === ',' && depth === 0) {
      items.push(list.slice(start, index))
      start = index + 1
    }
  }
  return [...items, list.slice(start)].map(item => item.trim())
}

/** Adds `suffix` to every selector of a list. */
export function suffixed(selectors: string, suffix: string | number): string {
  return splitList(selectors)
    .map(selector => selector + suffix)
    .join(', ')
}
