// Where a theme or config file spells out a key.
import fs from 'node:fs'
import { placeInTheme } from '../../../postcss-fscss/src/hosts/read-theme'
import { formats } from '../../../postcss-fscss/src/formats/index'
import { loadedTheme } from '../../../postcss-fscss/src/walkers/themes/loading'
import { readingOf } from '../../../postcss-fscss/src/walkers/themes/token-details'
import type { Jobs, Surroundings } from './jobs'
import { compile } from './run'

export async function findPlace(
  { file, path }: Jobs['place'][0],
  surroundings: Surroundings
): Promise<Jobs['place'][1]> {
  if (file !== undefined)
    return formats.themes().placeOfKey([{ file: { id: file, bytes: fs.readFileSync(file) }, at: [] }], path)
  const { context, dependencies } = await compile(surroundings)
  const theme = context && loadedTheme(context)
  const layers = theme && readingOf(theme, context)?.layers
  return layers && placeInTheme({ layers, dependencies: [...dependencies] }, path)
}
