// Fits the core into PostCSS's order of events, for one root in one run.
import path from 'node:path'
import type { ChildNode, Container, Helpers, Input, Plugin, Result, Root } from 'postcss'
import { Note } from '../engine/compilation'
import { expand, type ExpandOptions, type Outcome } from '../engine/expand'
import { holdsOwnSyntax, isFscssPath, parse } from '../syntax/parse'
import { kindOf } from '../syntax/statements'
import { stringify } from '../syntax/stringify'
import { language } from '../walkers/chain'
import { isExcluded } from './config/globs'
import type { Setup } from './config/index'
import { type Listed, mayActEarly, replay } from './earlier-plugins'
import { stillLeftOver } from './leftovers'
import { neighboursOf } from './neighbours'
import { createNodeEnvironment, type NodeEnvironment } from './node-environment'
import { isUncompiledSass } from './preprocessed'
import { Report } from './report'
import { themeFilesOfSass } from './sass/watch'

function inputsOf(root: Root): Set<Input | undefined> {
  const inputs = new Set<Input | undefined>()
  root.walk(node => void inputs.add(node.source?.input))
  return inputs
}

function isInstalledCss(file: string | undefined): boolean {
  return file !== undefined && /[/\\]node_modules[/\\]/.test(file) && !isFscssPath(file)
}

function comesWhollyFrom(node: ChildNode, inputs: ReadonlySet<Input | undefined>): boolean {
  const isOwn = ({ source }: ChildNode): boolean => inputs.has(source?.input)
  return (
    isOwn(node) && (!('walk' in node) || node.walk(child => (isOwn(child) ? undefined : false)) !== false)
  )
}

/** A run that failed may have taken nodes into blocks that it never finished. */
function restoreParents(container: Container): void {
  for (const node of container.nodes ?? []) {
    Object.assign(node, { parent: container })
    if ('nodes' in node) restoreParents(node)
  }
}

export class Expansion {
  private readonly file: string | undefined
  private readonly isLeftAlone: boolean
  private readonly environment: NodeEnvironment
  private readonly earlierPlugins: Listed[]
  private readonly report: Report
  private readonly leftovers: Note[] = []
  private defersLeftovers = true
  private first: Outcome | Promise<Outcome> = { notes: [], error: undefined }
  private finished: ReadonlySet<Input | undefined> | undefined
  private takeTurn = (): void => undefined
  private turn: Promise<void> | undefined

  constructor(
    private readonly root: Root,
    private readonly result: Result,
    plugin: Plugin,
    setupOf: (sheet: string | undefined) => Setup,
    private readonly isFscss: boolean | undefined
  ) {
    const from = result.opts.from ?? root.source?.input.file
    // Vite names a style block `App.vue?vue&type=style&lang.css`.
    this.file = from ? path.resolve(from.replace(/\?[^/\\]*$/, '')) : undefined
    const setup = setupOf(this.file)
    const { settings, dependencies } = setup
    // Only `compile()` passes this parser, and whoever calls that means the sheet to be compiled.
    const mayBeSass = result.opts.parser !== parse
    this.isLeftAlone =
      setup.isExcluded ||
      isInstalledCss(this.file) ||
      (mayBeSass && isUncompiledSass(root, this.file, result))
    this.environment = createNodeEnvironment(settings, this.file)
    this.environment.neighbours = neighboursOf(result, settings)
    this.environment.wantsMap = Boolean(result.opts.map ?? root.source?.input.map)
    this.environment.isExcluded = file => isExcluded(file, settings) || setupOf(file).isExcluded
    for (const file of [...dependencies, ...themeFilesOfSass(from, settings)])
      this.environment.loader.dependencies.add(file)
    this.report = new Report(result, this.environment)
    const { plugins } = result.processor
    this.earlierPlugins = plugins.slice(0, Math.max(0, plugins.indexOf(plugin)))
  }

  /** Runs before every plugin's `Once`, so that Tailwind and postcss-import see no FSCSS. */
  prepare(): void {
    if (this.isLeftAlone) return this.report.dependencies()
    const turn = (): Promise<void> => (this.turn ??= new Promise(resolve => (this.takeTurn = resolve)))
    // Blocking holds up the whole process, so it is kept for when another plugin would meet an unfinished sheet.
    const waitInPlace = (): boolean => this.earlierPlugins.some(mayActEarly) && this.environment.waitInPlace()
    const isFscss = this.isFscss ?? isFscssPath(this.file)
    const outcome = (this.first = this.expand({ isFscss, turn, waitInPlace }))
    if (outcome instanceof Promise || (outcome.error && !this.mayBeMendedByImports(outcome)))
      this.root.nodes = []
    else if (outcome.error) restoreParents(this.root)
    else this.accept(outcome)
  }

  once(helpers: Helpers): void | Promise<void> {
    const { first } = this
    if (first instanceof Promise) {
      this.takeTurn()
      return first.then(async outcome => {
        this.accept(outcome)
        const doubts = await replay(this.earlierPlugins, this.root, helpers)
        this.report.notes(doubts.map(text => ({ level: 'warning', text, node: this.root.first })))
        return this.expandAdditions(outcome)
      })
    }
    if (first.error && [...inputsOf(this.root)].every(input => input === this.root.source?.input))
      this.accept(first)
    return this.expandAdditions(first)
  }

  /** Says whether `exit` has to be called. A sheet that waits or has failed is expanded later. */
  needsExit(): boolean {
    const { first } = this
    this.defersLeftovers = this.leftovers.length > 0 || first instanceof Promise || first.error !== undefined
    return this.defersLeftovers
  }

  exit(): void {
    if (this.leftovers.length > 0) this.report.notes(stillLeftOver(this.leftovers.splice(0), this.root))
  }

  /** An earlier plugin may be about to inline the CSS file that defines an unknown name. */
  private mayBeMendedByImports({ error, sheet }: Outcome): boolean {
    if (this.earlierPlugins.length === 0 || !error?.reason.startsWith('Unknown')) return false
    const imports = sheet?.body.nodes.filter(node => node.type === 'atrule' && node.name === 'import') ?? []
    return imports.length > 0 && imports.every(node => kindOf(node) === undefined)
  }

  /** Expands the FSCSS that earlier plugins have brought in. */
  private expandAdditions({ sheet, error, isVerbatim }: Outcome): void | Promise<void> {
    if (this.earlierPlugins.length === 0 || this.isLeftAlone || isVerbatim) return undefined
    const { finished } = this
    const earlier = sheet &&
      finished && { sheet, isFinished: (node: ChildNode) => comesWhollyFrom(node, finished) }

    const isLeftAlone = this.isFromForeignFile()
    const outcome = this.expand({ isFscss: error !== undefined, isMixed: true, earlier, isLeftAlone })
    return outcome instanceof Promise ? outcome.then(late => this.accept(late)) : this.accept(outcome)
  }

  /** Whether a node is from an excluded file, or from a package's CSS. An import's condition may stand around it. */
  private isFromForeignFile(): (node: ChildNode) => boolean {
    const verdicts = new Map([[this.root.source?.input.file, false]])
    const isForeign = (node: ChildNode): boolean => {
      const { file, css = '' } = node.source?.input ?? {}
      if (file !== undefined && !verdicts.has(file)) {
        const isOthers = isInstalledCss(file) && !holdsOwnSyntax(css)
        verdicts.set(file, isOthers || this.environment.isExcluded?.(file) === true)
      }
      return (
        verdicts.get(file) === true ||
        (node.type === 'atrule' && !!node.first && !!node.nodes?.every(isForeign))
      )
    }
    return isForeign
  }

  private expand(options: Omit<ExpandOptions, 'language'>): Outcome | Promise<Outcome> {
    const id = this.file ?? path.resolve('stdin')
    const expandRoot = (root: Root): Outcome | Promise<Outcome> =>
      expand(root, this.environment, { kind: 'file', id }, { ...options, language })
    const start: unknown = this.root.raws.styledSyntaxRangeStart
    if (typeof start !== 'number') return expandRoot(this.root)
    // No plugin brings a file into a template literal.
    if (options.isMixed) return { notes: [], error: undefined }
    const { expandTemplate }: typeof import('./styled/index') = require('./styled/index')
    return expandTemplate(this.root, start, expandRoot)
  }

  private accept({ notes, markup, error, sheet, isVerbatim }: Outcome): void {
    const { result } = this
    this.report.dependencies()
    if (error) throw this.report.failure(error)
    for (const note of notes) if (note.leftover !== undefined) this.leftovers.push(note)
    this.report.notes(notes.filter(({ leftover }) => leftover === undefined))
    if (!this.defersLeftovers) this.exit()
    this.report.markup(markup)
    if (isVerbatim) result.opts = { ...result.opts, stringifier: stringify }
    if (sheet?.isFscss && this.earlierPlugins.length > 0) this.finished ??= inputsOf(this.root)
  }
}
