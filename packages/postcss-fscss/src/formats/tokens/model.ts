// Every dialect is read into one model: the standard's tree of groups, in which a token has only
// `$value`, `$type`, the tokens inside it, and the keys below.
import type { Path, ThemeData } from '../themes/data'

export type Members = Map<string, ThemeData>

/** The `$type` of the nearest group in the token's own file. */
export const GROUP_TYPE = '$groupType'
/** A list of changes to its colour, each a map of `type`, `value`, and maybe `space` and `color`. */
export const CHANGES = '$changes'
/** The token as its file has it, if a sheet may read `value`, `type` and the like from it. */
export const WRITTEN = '$written'

export const WHOLE_ALIAS = /^\s*\{([^{}]+)\}\s*$/
/** Aliases inside text, as in `1px solid {color.line}`, are not in the standard, but many tools write them. */
export const ALIASES = /\{([^{}"':;]+)\}/g

export function isToken(members: Members): boolean {
  return members.has('$value')
}

export function isName(key: string): boolean {
  return !key.startsWith('$') || key === '$root'
}

/** A token with tokens inside is an older way to write `$root`. */
export function holdsTokens(token: Members): boolean {
  for (const key of token.keys()) if (!key.startsWith('$')) return true
  return false
}

export function idOf(path: Path): string {
  return JSON.stringify(path)
}

/** A token replaces an earlier one whole, but for its group's type. Groups of one name are merged. */
export function mergeTokens(trees: readonly Members[]): Members {
  // Trees are shared between themes, so only the groups that were made here are changed.
  const made = new Set<Members>()
  const merge = (lower: Members, upper: Members): Members => {
    const merged = made.has(lower) ? lower : new Map(lower)
    made.add(merged)
    for (const [key, member] of upper) {
      const below = merged.get(key)
      merged.set(key, below instanceof Map && member instanceof Map ? override(below, member) : member)
    }
    return merged
  }
  const override = (lower: Members, upper: Members): Members => {
    if (!isToken(lower) && !isToken(upper) && !upper.has('$ref')) return merge(lower, upper)
    const type = lower.get(GROUP_TYPE)
    return type === undefined || upper.has(GROUP_TYPE) ? upper : new Map(upper).set(GROUP_TYPE, type)
  }
  return trees.length === 0 ? new Map() : trees.reduce(merge)
}
