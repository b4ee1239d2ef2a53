import path from 'node:path'
import type { DocumentLink } from 'vscode-languageserver-types'
import { URI } from 'vscode-uri'
import { isRelativeUrl, isWebUrl } from '../../../../postcss-fscss/src/loading/urls'
import type { Project } from '../compiles'
import { descendants, headerEndOf, type Span, startOf } from '../nodes'
import { linkedFile } from '../resolve'
import type { Sheet } from '../sheet'

/** A `url()` with no FSCSS in it. */
const PLAIN_URL = /(\burl\(\s*["']?)([^\s"'()$@]+)["']?\s*\)/gi

function urlsIn(sheet: Sheet): (Span & { name: string })[] {
  return [...descendants(sheet.root)].flatMap(node => {
    const own = node.type === 'decl' ? sheet.text.slice(startOf(node), headerEndOf(node)) : ''
    return Array.from(own.matchAll(PLAIN_URL), ({ 1: lead = '', 2: name = '', index }) => {
      const start = startOf(node) + index + lead.length
      return { name, start, end: start + name.length }
    })
  })
}

/** What CSS would make of it. */
function targetOfUrl(sheet: Sheet, url: string): string | undefined {
  if (isWebUrl(url)) return url
  const isLocal = sheet.uri.startsWith('file:') && isRelativeUrl(url) && URL.canParse(url, sheet.uri)
  return isLocal ? new URL(url.replace(/[?#].*/, ''), sheet.uri).href : undefined
}

export async function links({ compiles }: Project, sheet: Sheet): Promise<DocumentLink[]> {
  const paths = sheet.occurrences.filter(({ kind, name }) => kind === 'path' && name !== '')
  const analysis = paths.length > 0 ? await compiles.analyse(sheet) : undefined
  const targetOfPath = (name: string): string | undefined => {
    const file = analysis && linkedFile(analysis, name)
    if (file === undefined)
      return isWebUrl(name) || name.endsWith('.css') ? targetOfUrl(sheet, name) : undefined
    return path.isAbsolute(file) ? URI.file(file).toString() : isWebUrl(file) ? file : undefined
  }
  const link = (span: Span, target: string | undefined): DocumentLink[] =>
    target === undefined ? [] : [{ range: sheet.rangeOf(span), target }]
  return [
    ...paths.flatMap(each => link(each, targetOfPath(each.name))),
    ...urlsIn(sheet).flatMap(each => link(each, targetOfUrl(sheet, each.name)))
  ]
}
