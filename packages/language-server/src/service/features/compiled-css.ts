import { messageOf } from '../../../../postcss-fscss/src/common/unknown'
import type { Project } from '../compiles'
import type { Sheet } from '../sheet'

export interface CompiledCss {
  /** Without the statements that failed. */
  css: string
  errors: string[]
}

/** For a partial, that is the CSS of the sheet that it is a part of. */
export async function compiledCss({ compiles }: Project, sheet: Sheet): Promise<CompiledCss> {
  const { entry, model } = await compiles.analyse(sheet)
  try {
    const { css, problems } = await compiles.run(
      'css',
      model.expanded.has(sheet.file) ? entry : sheet.file,
      {}
    )
    const errors = problems
      .filter(({ severity }) => severity === 'error')
      .map(({ file, line, column, message }) => `${file}:${line}:${column}: ${message}`)
    return { css, errors: [...new Set(errors)] }
  } catch (error) {
    return { css: '', errors: [`${sheet.file}:1:1: ${messageOf(error)}`] }
  }
}
