// From the sources of a theme to its values.
import type { Limits } from '../../options'
import { type Members, mergeTokens } from '../tokens/model'
import { Chooser, type Modes, type Modifier } from '../tokens/modes'
import { Notes } from '../tokens/notes'
import { type TokenDetails, TokenReader } from '../tokens/reader'
import type { ThemeData } from './data'
import { withAllFontsQuoted } from './fonts'
import { refuseForeign, wordPressVersion } from './foreign'
import { hasFunctions, resolveTheme } from './functions'
import { Layers, type Opened } from './layers'
import { type ModelReader, modelReader } from './models'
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

/** Token files that follow each other are one shape. Plain data stays as it is. */
function shapesOf(layers: Layers, toModel: ModelReader): (Members | Layer)[] {
  const runs: (Members[] | Layer)[] = []
  for (const layer of layers.all) {
    const model = toModel(layer, layers.ofTokens.has(layer))
    const last = runs.at(-1)
    if (model && Array.isArray(last)) last.push(model)
    else runs.push(model ? [model] : layer)
  }
  return runs.map(run => (Array.isArray(run) ? mergeTokens(run) : run))
}

/** Resolves all the tokens as one, so that aliases cross files, and leaves plain data between them in its place. */
export function readSources(sources: readonly ThemeSource[], request: Request, base?: Base): Reading {
  const { limits } = request
  const chooser = new Chooser(request.modes)
  const layers = new Layers(chooser, request.host, limits)
  layers.add(sources)
  const notes = new Notes()
  const toModel = modelReader(layers.all, chooser.modifiers, notes, limits)
  const shapes = shapesOf(layers, toModel)
  const own = shapes.filter(shape => shape instanceof Map)
  const plain = shapes.flatMap(shape => (shape instanceof Map ? [] : [shape.exported]))
  const reading = { layers: layers.all, opened: layers.opened, modifiers: chooser.modifiers }
  if (own.length === 0) return { ...reading, values: plain, tokens: undefined, warnings: chooser.warnings }

  const model = mergeTokens(base?.theme?.tokens ? [base.theme.tokens.model, ...own] : own)
  const outside = { values: [base?.data(), ...plain, model], setNames: new Set(layers.sets.keys()) }
  const reader = new TokenReader(model, limits, notes, outside)
  const values = blaming(layers.all, () =>
    shapes.map(shape => (shape instanceof Map ? reader.read(shape) : shape.exported))
  )
  const sets = new Map<string, Members>()
  const readSet = (name: string): Members | undefined => {
    const layer = layers.sets.get(name)
    if (!layer || sets.has(name)) return sets.get(name)
    const set = toModel(layer, true) ?? new Map()
    const read = blaming([layer], () =>
      new TokenReader(mergeTokens([model, set]), limits, notes, outside).read(set)
    )
    sets.set(name, read)
    return read
  }
  const warnings = [...chooser.warnings, ...notes.warnings.map(warning => blame(warning, layers.all))]
  return { ...reading, values, tokens: { ...reader.details, model, readSet }, warnings }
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
