// Formats as Prettier does with `postcss-fscss/prettier`.
import { createRequire } from 'node:module'
import type { Options } from 'prettier'
import type { Jobs, Surroundings } from './jobs'

/** A Prettier config may be code, and only the project's own Prettier knows how to find it. */
async function projectOptions({ entry, isTrusted }: Surroundings): Promise<Options> {
  if (!isTrusted) return {}
  try {
    const prettier: typeof import('prettier') = createRequire(entry)('prettier')
    const found = await prettier.resolveConfig(entry, { editorconfig: true, useCache: false })
    const wanted = Object.entries(found ?? {})
    return Object.fromEntries(
      wanted.filter(([name]) => /^(?:printWidth|tabWidth|useTabs|singleQuote)$/.test(name))
    )
  } catch {
    return {}
  }
}

export async function format(
  { text, options }: Jobs['format'][0],
  surroundings: Surroundings
): Promise<string> {
  const prettier: typeof import('prettier/standalone') = require('prettier/standalone')
  const plugin: typeof import('../../../postcss-fscss/src/hosts/prettier/index') = require('../../../postcss-fscss/src/hosts/prettier/index')
  const layout = {
    tabWidth: options.tabSize,
    useTabs: !options.insertSpaces,
    ...(await projectOptions(surroundings))
  }
  return prettier.format(text, { ...layout, parser: 'fscss', plugins: [plugin] })
}
