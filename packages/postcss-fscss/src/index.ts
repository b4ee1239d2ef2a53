import type { Plugin } from 'postcss'
import {
  compile,
  type CompileOptions as CompileOptionsType,
  type CompileResult as CompileResultType
} from './hosts/compile'
import { setupFor } from './hosts/config/index'
import { createPlugin } from './hosts/plugin'
import { processFscss } from './hosts/process-fscss'
import type * as library from './engine/library'
import { checkOptions, GIVEN_OPTIONS, type Options as OptionsType } from './options'

/** The PostCSS plugin that compiles FSCSS. */
function fscss(options?: OptionsType): Plugin {
  const given = checkOptions(options)
  const plugin = createPlugin(sheet => setupFor(sheet, given))
  return Object.defineProperty(plugin, GIVEN_OPTIONS, { value: given })
}

fscss.postcss = true as const
/** Compiles one stylesheet with the full FSCSS syntax. A mistake rejects with a `CssSyntaxError`. */
fscss.compile = compile
/** The Node function of the `fscss` package: gives the CSS of a text, whose imports are found from `inputDir`. */
fscss.processFscss = processFscss

// The only way for a CommonJS module whose export is a function to export types too.
// eslint-disable-next-line @typescript-eslint/no-namespace
declare namespace fscss {
  type Options = OptionsType
  type Library = library.Library
  type CompileOptions = CompileOptionsType
  type CompileResult = CompileResultType
}

export = fscss
