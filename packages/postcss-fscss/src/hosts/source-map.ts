import path from 'node:path'

export interface SourceMap {
  version: number
  sources: string[]
  sourcesContent?: string[]
  names: string[]
  mappings: string
}

/** PostCSS names sources by relative URL. Bundlers want paths that hold wherever the output goes. */
export function absoluteSources(json: string | undefined, folder: string): SourceMap | undefined {
  if (json === undefined) return undefined
  const map: SourceMap = JSON.parse(json)
  const absolute = (source: string): string =>
    /^(?:[a-z][a-z\d+.-]+:|<|%3C)/i.test(source) ? source : path.resolve(folder, decodeURIComponent(source))
  return { ...map, sources: map.sources.map(absolute) }
}
