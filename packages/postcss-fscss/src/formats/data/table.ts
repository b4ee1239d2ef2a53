/** The rows of a data file, without its titles, notes and total. */
export interface DataTable {
  /** The headers, or the keys of a JSON record. */
  names: readonly string[]
  /** Those of the names that are years, if there are several: each row is then a series. */
  years: readonly string[]
  /** A column by header in any case, by number from 1, or by JSON path. A wrong name throws, and lists those that exist. */
  column(name: string): DataColumn
}

export interface DataColumn {
  /** As the file spells it. */
  name: string
  /** The text of each row, trimmed. It is the user's data, so escape it for CSS or HTML. */
  cells: readonly string[]
  /** Whether it holds mostly numbers, going by its first rows. */
  isNumeric: boolean
  /** Whether a cell is empty, or a marker such as `NA`. */
  isGap(index: number): boolean
  /** The numbers, with `null` for a gap. Any other cell throws. */
  numbers(): (number | null)[]
  /** An error that names a cell's file and row. `reason` continues a sentence that starts with the cell. */
  error(index: number, reason: string): Error
}
