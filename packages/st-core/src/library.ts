// The shape that postcss-fscss asks of a library. It is declared again here, as the compiler depends on us.

export interface Library {
  source: string
  mixins: Record<string, Mixin>
}

export interface Mixin {
  parameters: readonly string[]
  render(call: MixinCall): string
}

export interface MixinCall {
  args: Readonly<Record<string, string | undefined>>
  rest: readonly string[]
  array(name: string): readonly string[] | undefined
  nearestArray(name: string): string | undefined
  firstEmptyItem(name: string): number | undefined
  readTable(path: string, options?: { columns?: readonly string[]; where?: string }): DataTable
  offerMarkup(selector: string, html: string): void
  warn(message: string): void
}

export interface DataTable {
  names: readonly string[]
  years: readonly string[]
  column(name: string): DataColumn
}

export interface DataColumn {
  name: string
  cells: readonly string[]
  isNumeric: boolean
  isGap(index: number): boolean
  numbers(): (number | null)[]
  error(index: number, reason: string): Error
}
