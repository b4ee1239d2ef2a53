// A bundler's resolver is asynchronous, and a walk is not.
import path from 'node:path'
import type { HostPaths } from '../../options'
import { isFile, realPath } from './files'

/** Gives the path of the file that `specifier` means in the file `importer`, if it knows one. */
export type Resolve = (
  specifier: string,
  importer: string
) => Promise<string | undefined> | string | undefined

/** The answers of one compile. */
export class HostAnswers implements HostPaths {
  private readonly answers = new Map<string, string | undefined | Promise<void>>()
  private readonly skipped: (() => Promise<boolean>)[] = []

  constructor(private readonly resolve: Resolve) {}

  find(specifiers: string[], importer: string): string | undefined | Promise<void> {
    const key = [importer, ...specifiers].join('\0')
    if (!this.answers.has(key)) {
      const keep = (file: string | undefined): void => void this.answers.set(key, file)
      this.answers.set(key, this.ask(specifiers, importer).then(keep))
    }
    return this.answers.get(key)
  }

  findNow(specifier: string, importer: string, matters: (file: string) => boolean): string | undefined {
    const answer = this.find([specifier], importer)
    if (typeof answer !== 'object') return answer
    this.skipped.push(async () => {
      await answer
      const file = this.findNow(specifier, importer, matters)
      return file !== undefined && matters(file)
    })
    return undefined
  }

  /** Whether the compile has to run again, with what has been found since. */
  async hasMissedFiles(): Promise<boolean> {
    return (await Promise.all(this.skipped.splice(0).map(isMissed => isMissed()))).includes(true)
  }

  private async ask(specifiers: string[], importer: string): Promise<string | undefined> {
    for (const specifier of specifiers) {
      try {
        const file = (await this.resolve(specifier, importer))?.replace(/\?[^/\\]*$/, '')
        if (file && path.isAbsolute(file) && isFile(file)) return realPath(file)
      } catch {
        // Some resolvers say so that there is no such file.
      }
    }
    return undefined
  }
}
