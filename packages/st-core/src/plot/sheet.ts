/** Collects the rules of one plot, each under the plot's own selector. */
export class Sheet {
  readonly #lines: string[] = []

  constructor(private readonly root: string) {}

  rule(selectors: string | readonly string[], ...declarations: string[]): void {
    const scoped = [selectors].flat().map(selector => `${this.root} ${selector}`)
    this.#lines.push(`${scoped.join(', ')} { ${declarations.filter(Boolean).join('; ')} }`)
  }

  /** For the plot's own element. Any rule of the page wins over it. */
  defaults(declarations: string): void {
    this.#lines.push(`:where(${this.root}) { ${declarations} }`)
  }

  within(atRule: string, fill: () => void): void {
    this.#lines.push(`${atRule} {`)
    fill()
    this.#lines.push('}')
  }

  toString(): string {
    return this.#lines.join('\n')
  }
}

export const VISUALLY_HIDDEN =
  'position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap'

/** Marks are backgrounds and shadows, which print and forced colours would drop. */
export const KEEPS_COLOUR =
  '-webkit-print-color-adjust: exact; print-color-adjust: exact; forced-color-adjust: none'

export function fixed(value: number, decimals = 2): number {
  const scale = 10 ** decimals
  return Math.round(value * scale) / scale || 0
}

export function faded(percent: number, colour = 'currentColor'): string {
  return `color-mix(in srgb, ${colour} ${percent}%, transparent)`
}
