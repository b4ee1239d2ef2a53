// From the sources of a theme to its values.
import type { Limits } from '../../options'
import { hasKeyWithin, isStandardForm, toModel } from '../tokens/dialects/index'
import { type Members, mergeTokens } from '../tokens/model'
import { Chooser, type Modes, type Modifier } from '../tokens/modes'
import { type Outside, type TokenDetails, TokenReader } from '../tokens/reader'
import { UnknownKeys } from '../tokens/unknown-keys'
import { type ThemeData, toPureData, toThemeData } from './data'
import { withAllFontsQuoted } from './fonts'
import { refuseForeign, wordPressVersion } from './foreign'
import { hasFunctions, resolveTheme } from './functions'
import { Layers, type Opened } from './layers'
import { blame, blaming } from './places'
import type { Layer, ThemeHost, ThemeSource } from './sources'

/** The theme that a file of another name may refer to. */
export interface Base {
  data(): ThemeData
  /** Unless the sheet wrote all of it. */
  theme: Reading | undefined
}

export interface Request {
  limits: Limits
  modes: Modes
  host: ThemeHost
}

export interface Tokens extends TokenDetails {
  model: Members
  /** One set of a Tokens Studio file, by its name. */
  readSet(name: string): Members | undefined
}

/** What is known once the tokens are resolved. It is shared by many compiles, so nobody changes it. */
export interface Reading {
  /** Lowest first: plain data as it was given, and tokens as their values. */
  values: unknown[]
  /** Set if there are design tokens. */
  tokens: Tokens | undefined
  layers: readonly Layer[]
  opened: readonly Opened[]
  modifiers: readonly Modifier[]
  warnings: readonly string[]
}

export interface Theme extends Reading {
  data: Members
  hasFunctions: boolean
}

function modelOf(
  layer: Layer,
  isSure: boolean,
  chooser: Chooser,
  unknown: UnknownKeys,
  limits: Limits
): Members | undefined {
  const { exported, file } = layer
  const isStandard = isStandardForm(exported)
  const mayBeTokens =
    isStandard || (!layer.isOwn && hasKeyWithin(exported, ['value']) && !wordPressVersion(exported))
  if (!isSure && !mayBeTokens) return undefined
  // Functions belong to plain themes, in which `value` is a key like any other.
  const data = isSure || isStandard ? toThemeData(exported, limits) : toPureData(exported, limits)
  if (data === undefined) return undefined
  if (!(data instanceof Map))
    throw new Error('A design token file must be an object of named tokens and groups.')
  const contexts = chooser.modifiers.map(({ chosen }) => chosen)
  return toModel(data, isSure || /\.tokens(?:\.json5?)?$/i.test(file?.id ?? ''), { contexts, unknown })
}

/** Resolves all the tokens as one, so that aliases cross files, and leaves plain data between them in its place. */
export function readSources(
  sources: readonly ThemeSource[],
  { limits, modes, host }: Request,
  base?: Base
): Reading {
  const chooser = new Chooser(modes)
  const layers = new Layers(chooser, host, limits)
  layers.add(sources, sources.length === 1)
  const unknown = new UnknownKeys()
  const toTokens = (layer: Layer, isSure: boolean): Members | undefined =>
    blaming([layer], () => modelOf(layer, isSure, chooser, unknown, limits))

  const runs: (Members[] | Layer)[] = []
  for (const layer of layers.all) {
    const model = toTokens(layer, layers.ofTokens.has(layer))
    const last = runs.at(-1)
    if (model && Array.isArray(last)) last.push(model)
    else runs.push(model ? [model] : layer)
  }
  const shapes = runs.map(run => (Array.isArray(run) ? mergeTokens(run) : run))
  const own = shapes.filter(shape => shape instanceof Map)
  const model = mergeTokens(base?.theme?.tokens && own.length > 0 ? [base.theme.tokens.model, ...own] : own)
  const outside: Outside = {
    values: own.length > 0 ? base?.data() : undefined,
    setNames: new Set(layers.sets.keys())
  }
  const reader = new TokenReader(model, limits, unknown, outside)
  const values = blaming(layers.all, () =>
    shapes.map(shape => (shape instanceof Map ? reader.read(shape) : shape.exported))
  )
  const sets = new Map<string, Members>()
  const readSet = (name: string): Members | undefined => {
    const layer = layers.sets.get(name)
    if (!layer || sets.has(name)) return sets.get(name)
    const set = toTokens(layer, true) ?? new Map()
    const setReader = new TokenReader(mergeTokens([model, set]), limits, new UnknownKeys(), outside)
    return sets
      .set(
        name,
        blaming([layer], () => setReader.read(set))
      )
      .get(name)
  }
  return {
    values,
    tokens: own.length > 0 ? { ...reader.details, model, readSet } : undefined,
    layers: layers.all,
    opened: layers.opened,
    modifiers: chooser.modifiers,
    warnings: [...chooser.warnings, ...unknown.warnings.map(warning => blame(warning, layers.all))]
  }
}

/** WordPress has its own rules for fonts. */
export function finishData<Data extends ThemeData>(data: Data): Data | Members {
  return data instanceof Map && !wordPressVersion(data) ? withAllFontsQuoted(data) : data
}

export function buildTheme(sources: readonly ThemeSource[], request: Request): Theme {
  for (const source of sources.filter(({ isOwn }) => !isOwn))
    blaming([{ ...source, at: [] }], () => refuseForeign(source))
  const reading = readSources(sources, request)
  const [only, ...others] = reading.values
  if (reading.tokens && only instanceof Map && others.length === 0)
    return { ...reading, data: only, hasFunctions: false }
  const data = finishData(blaming(reading.layers, () => resolveTheme(reading.values, request.limits)))
  return { ...reading, data, hasFunctions: reading.values.some(hasFunctions) }
}
