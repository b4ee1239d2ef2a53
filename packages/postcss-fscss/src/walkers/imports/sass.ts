// `@import "./legacy.scss"`. The host compiles it with the project's Sass, and it stands here as CSS.
import { type AtRule, type ChildNode, Comment } from 'postcss'
import type { Block } from '../../engine/block'
import type { Context } from '../../engine/context'
import { entrySource } from '../../engine/declaration-source'
import { expandText } from '../../engine/evaluate'
import type { Walker } from '../../engine/language'
import { spaceBefore } from '../../engine/layout'
import { Module } from '../../engine/module'
import { emitCopies, keep } from '../../engine/output'
import type { CompiledSass } from '../../engine/sass'
import { slot } from '../../engine/slot'
import { themeReader } from '../themes/reader'
import { withConditions } from './conditions'
import { readImport } from './forms'
import { modules } from './modules'

const SASS_PATH = /^(?:(?:url\(\s*)?(["']).*?\.s[ac]ss\1|url\([^)]*\.s[ac]ss\s*\))/i
const NEXT_STATEMENT = /^(?:@|\$[\w-]+\s*:)/

/** The Sass files whose CSS each block has already. */
const emitted = slot(() => new WeakMap<Block, Set<string>>())

/** The top-level nodes that Sass gave. */
const output = slot((): { nodes?: Set<ChildNode> } => ({}))

export function withoutSassOutput(nodes: ChildNode[], context: Context): ChildNode[] {
  const given = output(context).nodes
  return given ? nodes.filter(node => !given.has(node)) : nodes
}

function findFiles(specifier: string, context: Context): string[] {
  const { loader } = context.environment
  const importer = context.importer()
  if (importer.kind === 'remote')
    throw context.error(`Sass can read local files, so the remote module ${importer.id} cannot import any.`)
  if (/\*|\{.*,.*\}/.test(specifier)) {
    const listed = context.attempt(() => loader.list(specifier, importer))
    const files = listed.filter(file => !/[/\\]_[^/\\]*$/.test(file))
    if (files.length === 0) context.warn(`No Sass file matches "${specifier}", partials aside.`)
    return files
  }
  const isUrl = /^(?:https?:)?\/\//i.test(specifier)
  const source = isUrl ? undefined : context.awaited(() => loader.load({ kind: 'path', specifier, importer }))
  if (source?.kind !== 'file') throw context.error('Only a local Sass file can be imported. Download it.')
  return [source.id]
}

function emitCompiled({ id, nodes, bytes }: CompiledSass, context: Context): void {
  const body = { nodes, declarations: [], blocksByDepth: [], mark: false }
  modules(context).set(id, new Module({ kind: 'file', id }, body, false))
  if (context.block.depth > 0) return emitCopies(nodes, context, true)
  // Nobody else has these nodes, and at the top level Sass's layout fits.
  context.budget.spendBytes(bytes)
  if (nodes[0]) nodes[0].raws.before = spaceBefore(context)
  const given = (output(context).nodes ??= new Set())
  for (const node of nodes) {
    given.add(node)
    keep(node, context)
  }
}

function importFile(file: string, context: Context): void {
  const inBlock = emitted(context).get(context.block) ?? new Set()
  if (inBlock.has(file)) return
  emitted(context).set(context.block, inBlock.add(file))
  context.budget.spendSteps(2000)
  const compiled = context.attempt(() =>
    context.environment.compileSass?.({
      file,
      theme: themeReader(context),
      urlSource: entrySource(context),
      note(level, text, source) {
        const place: ChildNode | undefined = source ? new Comment({ text: '', source }) : context.node
        context.withNode(place, () => context.note(level, text))
      }
    })
  )
  if (compiled) emitCompiled(compiled, context)
}

/** In a plain CSS file the statement is left to the bundler, which may have Sass of its own. */
function importSass(node: AtRule, context: Context): boolean {
  if (node.name.toLowerCase() !== 'import' || !context.call.module.isFscss || !SASS_PATH.test(node.params))
    return false
  const { target, conditions = '' } = readImport(node, context)
  if (node.nodes || NEXT_STATEMENT.test(conditions))
    throw context.error('This `@import` needs a `;` after its path.')
  const { compileSass, inspector } = context.environment
  if (!compileSass && !inspector)
    throw context.error('A Sass file can be imported only in a build, under Node.')
  if (context.isSilent) return true
  const files = findFiles(target.specifier, context)
  withConditions(expandText(conditions, 'params', context), context, () => {
    for (const file of files) importFile(file, context)
  })
  return true
}

export const sassImports: Walker = { atRule: importSass }
