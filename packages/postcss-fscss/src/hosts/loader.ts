// The loader for webpack and Turbopack. It gives CSS, so it runs before css-loader and postcss-loader.
import fs from 'node:fs'
import path from 'node:path'
import fscss from '../index'
import { decode } from '../formats/decode'
import type { Options } from '../options'
import { asksForMarkup, markupModule } from './markup-module'
import { dependenciesOf, describeError, describeWarning, foldersOf, withoutTrace } from './problems'
import { absoluteSources, type SourceMap } from './source-map'

/** As css-loader finds the file of an `@import`. */
const AS_CSS = { conditionNames: ['style'], mainFields: ['style'], extensions: ['.css'] }

const CSS_LOADER = /[\\/](?:post)?css-loader[\\/]/

/** The part of webpack's loader context that Turbopack has too. */
interface LoaderContext {
  resourcePath: string
  resourceQuery?: string
  loaders?: { path?: string }[]
  sourceMap?: boolean
  getOptions(): Options
  async(): (error: Error | null, css?: string, map?: SourceMap | string) => void
  addDependency(file: string): void
  addMissingDependency(file: string): void
  addContextDependency(folder: string): void
  getResolve?(options: object): (folder: string, specifier: string) => Promise<string | false | undefined>
  emitWarning(warning: Error): void
}

function loader(this: LoaderContext, content: Uint8Array, previousMap?: SourceMap | string): void {
  const done = this.async()
  const from = this.resourcePath
  const isMarkup = asksForMarkup(this.resourceQuery ?? '')
  if (isMarkup && this.loaders?.some(({ path: file = '' }) => CSS_LOADER.test(file))) {
    const rule = "{ resourceQuery: /markup/, loader: 'postcss-fscss/loader' }"
    return done(
      withoutTrace(
        `${from}: \`?markup\` gives a script, which must not meet the CSS loaders. Give their rule \`resourceQuery: { not: /markup/ }\`, and add the rule \`${rule}\`.`
      )
    )
  }
  const source = decode(content)
  const map = Boolean(this.sourceMap) && { inline: false, annotation: false, prev: previousMap ?? false }
  const watch = (files: string[], folders: string[]): void => {
    for (const file of files) {
      if (fs.existsSync(file)) this.addDependency(file)
      else this.addMissingDependency(file)
    }
    for (const folder of folders) this.addContextDependency(folder)
  }
  const resolve = async (specifier: string, importer: string): Promise<string | undefined> => {
    const find = this.getResolve?.(AS_CSS)
    // css-loader drops a leading `~`, but an alias may start with one too.
    for (const request of new Set([specifier, specifier.replace(/^~(?!\/)/, '')])) {
      const file = await find?.(path.dirname(importer), request).catch(() => undefined)
      if (file) return file
    }
    return undefined
  }

  fscss.compile(source, { ...this.getOptions(), from, to: from, map, resolve }).then(
    result => {
      watch(result.dependencies, result.folders)
      // The sheet's warnings come with its CSS, and are not said twice.
      if (isMarkup) return done(null, markupModule(result.markup))
      for (const warning of result.warnings) this.emitWarning(withoutTrace(describeWarning(warning)))
      // Both hosts hide what goes to a loader's own logger.
      for (const { text } of result.messages) console.warn(text)
      // Later loaders know a CSS Module by its name. Without it, Tailwind adds global rules, which Next.js refuses.
      if (from.endsWith('.module.fscss')) this.resourcePath = `${from}.module.css`
      if (result.css === source) done(null, source, previousMap)
      else done(null, result.css, absoluteSources(result.map, path.dirname(from)))
    },
    (error: unknown) => {
      watch(dependenciesOf(error), foldersOf(error))
      done(withoutTrace(describeError(error)))
    }
  )
}

// The host would read every file as UTF-8.
loader.raw = true

export = loader
