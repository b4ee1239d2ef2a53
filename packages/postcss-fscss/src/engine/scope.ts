import type { Value } from './value'

/** The values that are local to a block or a call. A sheet's top level has no scope. */
export class Scope {
  constructor(
    readonly outer: Scope | undefined,
    private values?: Map<string, Value>,
    /** A loop's turn hides no variable from outside: to assign one is to change it. */
    private readonly isTurn = false
  ) {}

  get(name: string): Value | undefined {
    return this.values?.get(name) ?? this.outer?.get(name)
  }

  set(name: string, value: Value): void {
    ;(this.values ??= new Map()).set(name, value)
  }

  /** The scope that an assignment here goes to. Nothing stands for the sheet's top level. */
  ownerOf(name: string, isGlobal: () => boolean): Scope | undefined {
    if (!this.isTurn || this.values?.has(name)) return this
    if (!this.outer) return isGlobal() ? undefined : this
    const owner = this.outer.ownerOf(name, isGlobal)
    return !owner || owner.get(name) !== undefined || isGlobal() ? owner : this
  }

  names(): string[] {
    return [...(this.values?.keys() ?? []), ...(this.outer?.names() ?? [])]
  }
}
