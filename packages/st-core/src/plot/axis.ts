export interface Tick {
  /** From 0 to 100 along the axis. */
  at: number
  /** A date has a second line where the month or year changes. */
  lines: string[]
}

export interface Axis {
  /** Where a value stands, from 0 to 100. */
  at(value: number): number
  /** A value in full, for the table and the summary. */
  describe(value: number): string
  /** Ways to mark the axis. The browser shows the fullest that has room. */
  tickSets: Tick[][]
  /** Names cannot be guessed from their neighbours, so they are turned before any is left out. */
  hasNames: boolean
  /** The ticks are those of columns, and may stand closer than those of a scale. */
  labelsMarks?: boolean
  title: string | undefined
}

/** How many ticks d3 is asked for. */
export const TICK_COUNTS = [1, 2, 3, 5, 8, 12, 20]
