// The files and folders that a quoted path may go on with.
import path from 'node:path'
import { type CompletionItem, CompletionItemKind } from 'vscode-languageserver-types'
import { ancestors } from '../../../../../postcss-fscss/src/loading/node/files'
import { type Choice, replacing, type Request } from './items'

function foldersFor({ sheet, analysis }: Request, written: string): string[] {
  const { folders, alias } = analysis.model.search
  const own = path.dirname(sheet.file)
  const [aliased] = Object.entries(alias).flatMap(([name, target]) => {
    const prefix = name.replace(/\/?$/, '/')
    return written.startsWith(prefix) ? [path.join(target, written.slice(prefix.length))] : []
  })
  if (aliased) return [aliased]
  if (written.startsWith('.')) return [path.resolve(own, written)]
  const packages = written === '' ? [] : ancestors(own).map(folder => path.join(folder, 'node_modules'))
  return [own, ...folders, ...packages].map(folder => path.resolve(folder, written))
}

export function completePath(
  request: Request,
  typed: string,
  wanted: RegExp,
  others: Choice[] = []
): CompletionItem[] {
  const { project, sheet, analysis } = request
  const written = typed.slice(0, typed.lastIndexOf('/') + 1)
  const choices = new Map<string, Choice>()
  for (const folder of foldersFor(request, written)) {
    for (const { name, isFolder } of project.workspace.files.list(folder)) {
      if (name[0] === '.' || name === 'node_modules' || path.join(folder, name) === sheet.file) continue
      if (isFolder) choices.set(`${name}/`, { label: `${name}/`, kind: CompletionItemKind.Folder })
      else if (wanted.test(name)) choices.set(name, { label: name, kind: CompletionItemKind.File })
    }
  }
  const aliases = Object.keys(analysis.model.search.alias).map(name => ({
    label: name.replace(/\/?$/, '/'),
    kind: CompletionItemKind.Folder
  }))
  return replacing(request, typed.slice(written.length), [
    ...choices.values(),
    ...(written ? [] : [...aliases, ...others])
  ])
}
