import { isRecord } from '../../common/unknown'
import { largestFile } from '../../loading/size-limit'
import { checkPortableOptions, NODE_OPTIONS, type Settings } from '../../options'
import type { BrowserOptions, Compile, Report, Sheet } from './contract'
import { Downloads } from './downloads'
import { createWholeCompile } from './handover'
import { pageUrl } from './page-url'

/** Compiles sheets with one set of options, and fetches what they import once. */
export class Compiler {
  readonly downloads: Downloads
  /** Gives all that a compile has to say, and logs nothing. */
  readonly examine: Compile

  constructor(options: BrowserOptions) {
    const settings = settingsOf(options)
    this.downloads = new Downloads(largestFile(settings.limits))
    this.examine = createWholeCompile(settings, this.downloads)
  }

  /** Gives the CSS, or rejects with the mistake. */
  async compile(sheet: Sheet, prelude: Sheet[], report: Report): Promise<string> {
    const { css, messages, error } = await this.examine(sheet, prelude)
    for (const { level, text, file = sheet.url, line = 1, column = 1 } of messages) {
      if (level === 'warning') report('warn', `${file}:${line}:${column}: ${text}`)
      else report(level, text)
    }
    if (error) throw error
    return css
  }
}

function settingsOf(options: BrowserOptions): Settings {
  if (!isRecord(options)) return checkPortableOptions(options)
  const given = Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
  const misplaced = NODE_OPTIONS.find(name => name in given)
  if (misplaced) throw new Error(`The option \`${misplaced}\` has no meaning in a browser.`)
  const { libraryBase } = options
  const isUrl = typeof libraryBase === 'string' && URL.canParse(libraryBase, pageUrl())
  return checkPortableOptions(isUrl ? { ...given, libraryBase: new URL(libraryBase, pageUrl()).href } : given)
}
