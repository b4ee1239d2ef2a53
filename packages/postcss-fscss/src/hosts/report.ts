// What a compile tells PostCSS besides the CSS: warnings, logs, and what to watch.
import { CssSyntaxError, type Result } from 'postcss'
import type { Note } from '../engine/compilation'
import { isOfflineWarning } from '../loading/remote/failure'
import type { NodeEnvironment } from './node-environment'

export const PLUGIN_NAME = 'postcss-fscss'

export class Report {
  private readonly reported = new Set<string>()

  constructor(
    private readonly result: Result,
    private readonly environment: NodeEnvironment
  ) {}

  /** Adds the files and globs that were read since the last call. */
  dependencies(): void {
    const { dependencies, globs } = this.environment.loader
    for (const file of dependencies) this.watch(file, 'dependency', { file })
    for (const { folder, pattern } of globs)
      this.watch(`${folder}\0${pattern}`, 'dir-dependency', { dir: folder, glob: pattern })
  }

  /** Under `strict`, throws the first warning. */
  notes(notes: readonly Note[]): void {
    if (this.environment.settings.strict) this.refuseWarnings(notes)
    const { result } = this
    for (const { level, text, node } of notes) {
      if (level === 'warning')
        result.warn(text, node?.source ? { node, plugin: PLUGIN_NAME } : { plugin: PLUGIN_NAME })
      else result.messages.push({ type: 'fscss-log', plugin: PLUGIN_NAME, level, text })
    }
  }

  markup(offered: ReadonlyMap<string, string> | undefined): void {
    for (const [selector, html] of offered ?? [])
      this.result.messages.push({ type: 'fscss-markup', plugin: PLUGIN_NAME, selector, html })
  }

  /** A watcher has to know the files of a failed compile too, as the mistake may be in one of them. */
  failure(error: CssSyntaxError): CssSyntaxError {
    const { dependencies, folders } = this.environment.loader
    return Object.assign(error, { dependencies: [...dependencies], folders: [...folders] })
  }

  private refuseWarnings(notes: readonly Note[]): void {
    const [first, ...others] = notes.filter(
      ({ level, text }) => level === 'warning' && !isOfflineWarning(text)
    )
    if (!first) return
    const more = others.length > 0 ? `, and of ${others.length} more` : ''
    const reason = `${first.text}\n\`strict\` makes an error of this warning${more}.`
    throw this.failure(
      first.node?.source
        ? first.node.error(reason, { plugin: PLUGIN_NAME })
        : new CssSyntaxError(reason, undefined, undefined, undefined, this.result.opts.from, PLUGIN_NAME)
    )
  }

  private watch(key: string, type: string, details: object): void {
    if (this.reported.has(key)) return
    this.reported.add(key)
    this.result.messages.push({ type, plugin: PLUGIN_NAME, ...details, parent: this.result.opts.from })
  }
}
