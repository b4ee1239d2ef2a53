// Tells which layers of a theme hold design tokens, and reads each of those into the model.
import type { Limits } from '../../options'
import { fileName } from '../file-error'
import { hasKeyWithin, isStandardForm, type Manner, toModel } from '../tokens/dialects/index'
import { primerTheme } from '../tokens/dialects/primer'
import type { Members } from '../tokens/model'
import type { Modifier } from '../tokens/modes'
import type { Notes } from '../tokens/notes'
import { toPureData, toThemeData } from './data'
import { wordPressVersion } from './foreign'
import { blaming } from './places'
import type { Layer } from './sources'

/** Gives nothing for plain data. `isSure` says that the layer is known to hold tokens. */
export type ModelReader = (layer: Layer, isSure: boolean) => Members | undefined

function modelOf(
  { exported, file, isOwn }: Layer,
  isSure: boolean,
  manner: Manner,
  limits: Limits
): Members | undefined {
  const isTokens = isSure || isStandardForm(exported)
  if (!isTokens && (isOwn || wordPressVersion(exported) || !hasKeyWithin(exported, ['value'])))
    return undefined
  // Functions belong to plain themes, in which `value` is a key like any other.
  const data = isTokens ? toThemeData(exported, limits) : toPureData(exported, limits)
  if (data instanceof Map)
    return toModel(data, isTokens || /\.tokens(?:\.json5?)?$/i.test(file?.id ?? ''), manner)
  if (isTokens) throw new Error('A design token file must be an object of named tokens and groups.')
  return undefined
}

export function modelReader(
  layers: readonly Layer[],
  modifiers: readonly Modifier[],
  notes: Notes,
  limits: Limits
): ModelReader {
  const contexts = modifiers.map(({ chosen }) => chosen)
  const names = layers.map(({ file }) => fileName(file?.id ?? ''))
  const manner = { primerTheme: primerTheme(contexts, names), notes }
  return (layer, isSure) => blaming([layer], () => modelOf(layer, isSure, manner, limits))
}
