// A word may be a label that another file declares, so the linter reads what a sheet imports.
import type { AtRule, Root } from 'postcss'
import type { Loader, ModuleRequest, Origin } from '../../engine/loader'
import { createNodeLoader } from '../../loading/node/loader'
import { stripComments } from '../../syntax/scanner'
import { setupFor } from '../config/index'
import { isImport } from '../source/sheet'

const QUOTED = /["']([^"']+)["']/
const BARE = /(?:\bfrom\s+|\b_init\s+|\b(?:exec|url)\(\s*(?!_init))([^\s()]+)/

function requestsOf(node: AtRule, importer: Origin, loader: Loader): ModuleRequest[] {
  const text = stripComments(node.params, true)
  const quoted = QUOTED.exec(text)?.[1]
  const specifier = quoted ?? BARE.exec(text)?.[1]
  if (specifier === undefined || /\.(?:json5?|[cm]?[jt]s|s[ac]ss)$/i.test(specifier)) return []
  if (quoted === undefined && !/\.f?s?css$/i.test(specifier))
    return [{ kind: 'library', specifier, importer }]
  const paths = specifier.includes('*') ? loader.list(specifier, importer) : [specifier]
  return paths.map(path => ({ kind: 'path', specifier: path, importer }))
}

function importsIn(root: Root): AtRule[] {
  const imports: AtRule[] = []
  root.walkAtRules(node => void (isImport(node) && imports.push(node)))
  return imports
}

/** The local modules that a sheet imports, at any depth. It makes no request. */
export function importedModules(root: Root, file: string | undefined): Root[] {
  if (file === undefined || importsIn(root).length === 0) return []
  const loader = createNodeLoader(setupFor(file, { remote: false }).settings, file)
  const sheets = new Map<string, [Origin, Root]>([[file, [{ kind: 'file', id: file }, root]]])
  // The map grows while it is read.
  for (const [importer, tree] of sheets.values()) {
    for (const node of importsIn(tree)) {
      try {
        for (const request of requestsOf(node, importer, loader)) {
          const source = loader.load(request)
          if ('text' in source && !sheets.has(source.id))
            sheets.set(source.id, [source, loader.parse(source)])
        }
      } catch {
        // A module that is missing or broken is the compiler's to report.
      }
    }
  }
  return [...sheets.values()].slice(1).map(([, tree]) => tree)
}
