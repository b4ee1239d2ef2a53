import { quote } from '../file-error'
import { describePath, type Path } from '../themes/data'

/** Finding the line of each takes a pass over the files. */
const MOST_WARNINGS = 20

/** Doubts about tokens. A file repeats its habits, so each is told once. */
export class Notes {
  private readonly seen = new Map<string, { first: Path; advice: string; tokens: Set<string> }>()

  /** `habit` follows "The token has". */
  add(habit: string, advice: string, token: Path): void {
    const entry = this.seen.get(habit) ?? { first: [...token], advice, tokens: new Set() }
    this.seen.set(habit, entry)
    entry.tokens.add(token.join('.'))
  }

  /** A key that may change the token's value. */
  passOver(key: string, token: Path): void {
    const advice =
      "It is not known here, so the value is written without it. A tool's own data belongs in `$extensions`."
    this.add(quote(key), advice, token)
  }

  get warnings(): string[] {
    const warnings = [...this.seen].slice(0, MOST_WARNINGS).map(([habit, { first, advice, tokens }]) => {
      const others =
        tokens.size > 1 ? `, as ${tokens.size === 2 ? 'does' : 'do'} ${tokens.size - 1} more` : ''
      return `The token ${describePath(first)} has ${habit}${others}. ${advice}`
    })
    const untold = this.seen.size - warnings.length
    return untold > 0 ? [...warnings, `The tokens have ${untold} more unknown keys.`] : warnings
  }
}
