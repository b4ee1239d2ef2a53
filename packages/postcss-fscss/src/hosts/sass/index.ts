// `postcss-fscss/sass`
import { checkOptions, type Options } from '../../options'
import { setupFor } from '../config/index'
import { bridge } from './bridge'

/** Fits the `Options` of `sass` and of `sass-embedded`, synchronous or not, and names the types of neither. */
export interface SassOptions {
  importers: (
    | {
        canonicalize(url: string, context: { containingUrl: URL | null }): URL | null
        load(url: URL): { contents: string; syntax: 'scss'; sourceMapUrl: URL }
      }
    | { findFileUrl(url: string, context: { containingUrl: URL | null }): URL | null }
  )[]
  functions: Record<string, <Value>(values: Value[]) => Value>
}

/**
 * An importer for theme and config files, and `theme()` with its kin, as options for Sass. It takes the plugin's
 * options, over those of the `fscss.config.*` that is nearest to the working directory.
 */
export function sassOptions(options?: Options): SassOptions
export function sassOptions(options?: Options): { importers: unknown[]; functions: object } {
  const given = checkOptions(options)
  return bridge({ setup: () => setupFor(undefined, given) })
}
