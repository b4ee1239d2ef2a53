import type { Value } from './value'

/** The values that are local to a block or a call. A sheet's top level has no scope. */
export class Scope {
  constructor(
    readonly outer: Scope | undefined,
    private values?: Map<string, Value>
  ) {}

  get(name: string): Value | undefined {
    return this.values?.get(name) ?? this.outer?.get(name)
  }

  set(name: string, value: Value): void {
    ;(this.values ??= new Map()).set(name, value)
  }

  names(): string[] {
    return [...(this.values?.keys() ?? []), ...(this.outer?.names() ?? [])]
  }
}
