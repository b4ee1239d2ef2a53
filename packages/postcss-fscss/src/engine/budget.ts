import type { Limits } from '../options'

/** Statements and expressions that emit nothing still take time, so each allowed node buys this many. */
const STEPS_PER_NODE = 8
/** So that a low limit on nodes stops nothing but nodes. */
const FEWEST_STEPS = 200_000

const WHAT_IS_COUNTED: Record<keyof Limits, string> = {
  depth: 'levels of nesting',
  items: 'items',
  nodes: 'nodes or calls',
  bytes: 'bytes of generated text'
}

/** Counts what a compile makes, and stops it at the limits. */
export class Budget {
  private nodes: number
  private calls: number
  private steps: number
  private bytes: number
  private hasPassedLimit = false

  constructor(
    readonly limits: Limits,
    private readonly error: (message: string) => Error
  ) {
    this.nodes = this.calls = limits.nodes
    this.steps = Math.max(limits.nodes * STEPS_PER_NODE, FEWEST_STEPS)
    this.bytes = limits.bytes
  }

  get isSpent(): boolean {
    return this.hasPassedLimit
  }

  spendNode(bytes: number): void {
    if (--this.nodes < 0) throw this.exceeded('nodes')
    this.spendBytes(bytes)
  }

  spendCall(): void {
    if (--this.calls < 0) throw this.exceeded('nodes')
  }

  spendSteps(count: number): void {
    if ((this.steps -= count) < 0) throw this.exceeded('nodes')
  }

  spendBytes(count: number): void {
    if ((this.bytes -= count) < 0) throw this.exceeded('bytes')
  }

  /** Fails before a text that cannot be afforded is built. */
  expectBytes(count: number): void {
    if (count > this.bytes) throw this.exceeded('bytes')
  }

  checkItems(count: number): void {
    if (count > this.limits.items) throw this.exceeded('items')
  }

  checkDepth(depth: number, what: string): void {
    if (depth > this.limits.depth)
      throw this.exceeded(
        'depth',
        `${what} goes too deep${what.includes('`') ? '. Does it call itself?' : '.'} `
      )
  }

  private exceeded(limit: keyof Limits, cause = ''): Error {
    this.hasPassedLimit = true
    const amount = `${this.limits[limit]} ${WHAT_IS_COUNTED[limit]}`
    return this.error(
      `${cause}This passes the limit of ${amount}. If that is intended, raise \`limits.${limit}\`.`
    )
  }
}
