import { quote } from '../file-error'
import { describePath, type Path } from '../themes/data'

/** Keys that may change a value and that we pass over. A file repeats its habits, so each is told once. */
export class UnknownKeys {
  private readonly seen = new Map<string, { first: Path; tokens: Set<string> }>()

  add(key: string, token: Path): void {
    const entry = this.seen.get(key) ?? { first: [...token], tokens: new Set() }
    this.seen.set(key, entry)
    entry.tokens.add(token.join('.'))
  }

  get warnings(): string[] {
    return Array.from(this.seen, ([key, { first, tokens }]) => {
      const others = tokens.size > 1 ? ` (as do ${tokens.size - 1} more)` : ''
      return `The token ${describePath(first)} has ${quote(key)}${others}, which is not known here. Its value is written without it. A tool's own data belongs in \`$extensions\`.`
    })
  }
}
