// Which context of each modifier is in force.
import { didYouMean } from '../../common/nearest'
import { quote } from '../file-error'

/** The context that is wanted for each modifier, in any letter case. */
export type Modes = Readonly<Record<string, string>>

export interface Modifier {
  name: string
  contexts: string[]
  chosen: string
}

/** One that is spelled exactly so comes first. */
export function findName(wanted: string, names: readonly string[]): string | undefined {
  return names.includes(wanted) ? wanted : names.find(name => name.toLowerCase() === wanted.toLowerCase())
}

export function listNames(names: readonly string[]): string {
  return (
    names
      .slice(0, 40)
      .map(name => quote(name))
      .join(', ') + (names.length > 40 ? ' and more' : '')
  )
}

/** Chooses for the files of one theme, and remembers what there was to choose from. */
export class Chooser {
  readonly modifiers: Modifier[] = []
  readonly warnings: string[] = []

  constructor(private readonly modes: Modes) {}

  choose(name: string, contexts: string[], byDefault: string | undefined): string {
    const key = findName(name, Object.keys(this.modes))
    const wanted = key === undefined ? undefined : this.modes[key]
    const chosen = wanted === undefined ? (byDefault ?? contexts[0]) : findName(wanted, contexts)
    if (chosen === undefined) {
      throw new Error(
        wanted === undefined
          ? `The modifier ${quote(name)} has no contexts.`
          : `The modifier ${quote(name)} has no context ${quote(wanted)}.${didYouMean(wanted, contexts)} It has ${listNames(contexts)}.`
      )
    }
    if (wanted === undefined && byDefault === undefined && contexts.length > 1) {
      this.warnings.push(
        `The modifier ${quote(name)} has no default, so the first of ${listNames(contexts)} is used. Choose one with the option \`modes\`, as in ${quote(`{ ${JSON.stringify(name)}: ${JSON.stringify(chosen)} }`)}.`
      )
    }
    this.modifiers.push({ name, contexts, chosen })
    return chosen
  }
}

/** Fails if a mode names a modifier that none of a theme's files has. */
export function checkModes(modes: Modes, modifiers: readonly Modifier[]): void {
  const names = [...new Set(modifiers.map(({ name }) => name))]
  const unknown = Object.keys(modes).find(name => findName(name, names) === undefined)
  if (unknown === undefined) return
  const known =
    names.length > 0
      ? `${didYouMean(unknown, names)} It has ${listNames(names)}.`
      : " It has none: modes come from a resolver, or from Tokens Studio's `$themes`."
  throw new Error(`The theme has no modifier ${quote(unknown)}.${known}`)
}

/** `over` wins, whatever the letter case of its names. */
export function combineModes(base: Modes, over: Modes): Modes {
  const kept = Object.entries(base).filter(([name]) => findName(name, Object.keys(over)) === undefined)
  return { ...Object.fromEntries(kept), ...over }
}
