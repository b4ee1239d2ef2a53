// What has to be declared again in a selector that switches the theme, to a mode or to the values of a map.
import type { Context } from '../../engine/context'
import { isMap, type MapValue, readEntry, type Value } from '../../engine/value'
import type { ThemeData } from '../../formats/themes/data'
import type { Modes } from '../../formats/tokens/modes'
import { readers } from './files'
import { loadedTheme, themeVariant } from './loading'
import { toWord } from './maps'
import { readingOf } from './token-details'
import { targetsOf, type Variable, type Variables, variablesOf } from './variables'

export interface Switch {
  written: Variables
  /** Those that are in force inside the selector, if the whole theme is declared around it. */
  all: Variables
}

/** `var()` is resolved where it is declared, so whatever reads a variable that changes has to be declared again. */
function changesOf(before: Variables, after: Variables, forced: Iterable<string>): Variables {
  const readersOf = new Map<string, string[]>()
  const changed = new Set(forced)
  for (const [name, variable] of after) {
    const old = before.get(name)
    const targets = targetsOf(variable)
    if (old?.value !== variable.value || targetsOf(old).join() !== targets.join()) changed.add(name)
    for (const target of targets) {
      const names = readersOf.get(target) ?? []
      readersOf.set(target, names)
      names.push(name)
    }
  }
  // The set grows while it is read.
  for (const name of changed) for (const reader of readersOf.get(name) ?? []) changed.add(reader)
  return new Map([...after].filter(([name]) => changed.has(name)))
}

function readModes(given: Value, context: Context): Modes {
  if (!isMap(given))
    throw context.error(
      '`mode` must be a map of modifiers and their contexts, such as `(theme: dark)`.',
      'mode'
    )
  return Object.fromEntries(
    Array.from(given.entries, ([name, entry]) => [name, toWord(readEntry(entry), context)])
  )
}

export function switchToMode(theme: MapValue, mode: Value, context: Context): Switch {
  const modes = readModes(mode, context)
  const { checkModes, combineModes } = readers(context)
  context.attempt(() => checkModes(modes, readingOf(theme, context)?.modifiers ?? []))
  const variant =
    Object.keys(modes).length === 0
      ? theme
      : themeVariant({ modes: combineModes(context.settings.modes ?? {}, modes) }, context)
  const all = variablesOf(variant, context)
  return { written: changesOf(variablesOf(theme, context), all, []), all }
}

/** Tokens at the theme's own paths, with the map's values. */
function overridesOf(
  pairs: [target: Variable, own: Variable][],
  objects: ReadonlyMap<string, ThemeData> | undefined
): ThemeData {
  const root = new Map<string, ThemeData>()
  for (const [target, own] of pairs) {
    let group = root
    for (const key of target.path.slice(0, -1)) {
      const inner = group.get(key)
      const next = inner instanceof Map ? inner : new Map<string, ThemeData>()
      group.set(key, next)
      group = next
    }
    group.set(
      target.path.at(-1) ?? '',
      objects?.get(JSON.stringify(own.path)) ?? new Map([['$value', own.value]])
    )
  }
  return root
}

/** The map's own variables, and then those of the loaded tokens that follow from them. */
export function switchToMap(map: MapValue, context: Context): Switch {
  const own = variablesOf(map, context)
  const theme = loadedTheme(context)
  const reading = readingOf(map, context)
  const hasTokens = theme && readingOf(theme, context)?.tokens
  if (!theme || theme === map || !(hasTokens || reading?.tokens)) return { written: own, all: own }
  const before = variablesOf(theme, context)
  const pairs = [...own].flatMap(([name, variable]): [Variable, Variable][] => {
    const target = before.get(name)
    return target ? [[target, variable]] : []
  })
  if (pairs.length === 0 || !hasTokens) return { written: own, all: new Map([...before, ...own]) }
  const exported = overridesOf(pairs, reading?.tokens?.objects)
  const file = reading?.layers.find(layer => layer.file?.kind === 'remote')?.file
  const after = variablesOf(
    themeVariant({ over: { exported, file, isFleeting: true, isOwn: true } }, context),
    context
  )
  const changes = [...changesOf(before, after, own.keys())].filter(([name]) => !own.has(name))
  return { written: new Map([...own, ...changes]), all: new Map([...after, ...own]) }
}
