import { markupModule } from '../markup-module'
import { withoutTrace } from '../problems'
import { type Build, compileSheet } from './compile'
import { isFscssFile } from './ids'
import { sheetOf } from './sheet'
import type { Transformed } from './types'

/** The script for `x.fscss?markup`. The sheet's warnings come with its CSS, and are not said twice. */
export async function compileMarkup(code: string, id: string, build: Build): Promise<Transformed> {
  if (!isFscssFile(id))
    throw withoutTrace(
      `${id}: Vite takes any \`.css\` id for styles. For \`?markup\`, name the file \`.fscss\`.`
    )
  const { markup } = await compileSheet(sheetOf(code, id), { ...build, warn: () => undefined })
  return { code: markupModule(markup), map: { version: 3, sources: [], names: [], mappings: '' } }
}
