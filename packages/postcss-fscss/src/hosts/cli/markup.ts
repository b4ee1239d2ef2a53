// `--markup DIR`
import path from 'node:path'
import { isFile, readText, statOf } from '../../loading/node/files'
import type { BuildCommand } from './arguments'

const firstTag = (html: string): string => html.slice(0, html.indexOf('>') + 1)

function fileNameOf(selector: string): string {
  return `${
    selector
      .match(/[\p{L}\p{N}_-]+/gu)
      ?.join('-')
      .slice(-100) ?? 'markup'
  }.html`
}

/** Several sheets may use one selector, so each has a folder that is named as its output is. */
function folderOf(given: string, output: string, { sheets }: BuildCommand): string {
  if (statOf(given)?.isDirectory() === false) throw new Error(`Cannot write in ${given}: it is no folder.`)
  if (!('outDir' in sheets)) return given
  return path.join(given, path.relative(sheets.outDir, output).replace(/\.css$/, ''))
}

/** The HTML to write, by path: `.stocks` goes to `stocks.html`. Throws rather than lose anything. */
export function markupFiles(
  markup: Record<string, string>,
  output: string,
  command: BuildCommand
): [string, string][] {
  if (command.markup === undefined) return []
  const folder = folderOf(command.markup, output, command)
  const owners = new Map<string, string>()
  return Object.entries(markup).map(([selector, html]) => {
    const file = path.join(folder, fileNameOf(selector))
    const other = owners.get(file.toLowerCase())
    if (other)
      throw new Error(
        `Both \`${other}\` and \`${selector}\` would be written to ${file}. Rename one of them.`
      )
    owners.set(file.toLowerCase(), selector)
    if (isFile(file) && firstTag(readText(file)) !== firstTag(html)) {
      throw new Error(
        `Cannot write ${file}: it is not the markup of \`${selector}\`, and would be overwritten. Name another folder.`
      )
    }
    return [file, `${html}\n`]
  })
}
