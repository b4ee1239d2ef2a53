// The columns of a data file, which is found and read as `data()` would.
import { formats } from '../../../postcss-fscss/src/formats/index'
import { createEnvironment } from './environment'
import type { Jobs, Surroundings } from './jobs'
import { setupOf } from './setup'

const ignore = (): void => undefined

export async function readColumns(
  { path }: Jobs['columns'][0],
  surroundings: Surroundings
): Promise<string[]> {
  const setup = await setupOf(surroundings)
  const { loader } = createEnvironment(setup, surroundings, { linked: ignore, syntaxErrors: ignore })
  const file = loader.read(path, { kind: 'file', id: surroundings.entry })
  return 'id' in file ? [...formats.data().readTable(file, []).names] : []
}
