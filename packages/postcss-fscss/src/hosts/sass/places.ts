// Leads nodes and messages to their places in the Sass files.
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { Input, type Root, type Source } from 'postcss'
import type { CompileResult, SourceSpan } from 'sass'
import { ancestors, isFile, readText } from '../../loading/node/files'

const SHEET = /\.(?:s[ac]ss|css)$/i

export function filesOf(urls: readonly (URL | undefined)[]): string[] {
  return urls.flatMap(url => (url?.protocol === 'file:' ? fileURLToPath(url) : []))
}

export interface Frame {
  file: string
  line: number
  column: number
}

/**
 * Sass gives a trace only as text, with each path absolute or relative to its own working directory, which for
 * sass-embedded is not ours. `known` are files that it may mean, the imported one first.
 */
export function framesOf(stack: string, known: readonly string[]): Frame[] {
  return Array.from(stack.matchAll(/^(.+?) +(\d+):(\d+) {2}/gm)).flatMap(([, written = '', line, column]) => {
    const tail = path.sep + written.replace(/^(?:\.\.[/\\])+/, '')
    const above = ancestors(known[0] ?? '').map(folder => path.join(folder, tail))
    const file = [path.resolve(written), ...known.filter(each => each.endsWith(tail)), ...above].find(isFile)
    return file ? { file, line: Number(line), column: Number(column) } : []
  })
}

export class Places {
  private readonly inputs = new Map<string, { input: Input; lineStarts: number[] } | undefined>()

  /** Gives nothing for the Sass that stands for a theme file, which nobody can open. */
  at({ file, line, column }: Frame): Source | undefined {
    if (!this.inputs.has(file)) {
      const text = SHEET.test(file) && isFile(file) ? readText(file) : undefined
      const lineStarts = [0, ...Array.from(text?.matchAll(/\n/g) ?? [], ({ index }) => index + 1)]
      this.inputs.set(
        file,
        text === undefined
          ? undefined
          : { input: new Input(text, { from: file, map: { prev: false } }), lineStarts }
      )
    }
    const { input, lineStarts = [] } = this.inputs.get(file) ?? {}
    const offset = (lineStarts[line - 1] ?? 0) + column - 1
    return input && { input, start: { line, column, offset }, end: { line, column, offset: offset + 1 } }
  }

  /** The innermost place of a message that the user can open. */
  of(span: SourceSpan | undefined, frames: readonly Frame[]): Source | undefined {
    const [file] = filesOf([span?.url])
    const own = span && file ? [{ file, line: span.start.line + 1, column: span.start.column + 1 }] : []
    for (const frame of [...own, ...frames]) {
      const source = this.at(frame)
      if (source) return source
    }
    return undefined
  }

  /** Gives each node the source that Sass's map names for it, or `fallback`. */
  lead(root: Root, map: NonNullable<CompileResult['sourceMap']>, fallback: Source | undefined): void {
    const { SourceMapConsumer }: typeof import('source-map-js') = require('source-map-js')
    const files = map.sources.map(url => filesOf([URL.canParse(url) ? new URL(url) : undefined])[0] ?? '')
    // The consumer rewrites URLs, so it gets numbers in their place.
    const consumer = new SourceMapConsumer({
      ...map,
      sourceRoot: '',
      sources: files.map((_, index) => String(index))
    })
    root.walk(node => {
      const { line = 1, column = 1 } = node.source?.start ?? {}
      const found = consumer.originalPositionFor({ line, column: column - 1 })
      const file = found.source === null ? undefined : files[Number(found.source)]
      node.source = (file && this.at({ file, line: found.line, column: found.column + 1 })) || fallback
    })
  }
}
