import path from 'node:path'
import { URI } from 'vscode-uri'
import { claimsFscss } from '../../../postcss-fscss/src/syntax/parse'
import type { FileSystem } from './file-system'
import { Sheet } from './sheet'

const SKIPPED_FOLDER = /^(?:\..*|node_modules)$/
const MOST_FOLDERS = 20_000
/** Not every client tells of new files, so a listing is kept for only so many times as long as it took. */
const LISTING_LIFE = 20

/** The files as the user sees them: an open one's unsaved text, and any other's from the disk. */
export class Workspace {
  private readonly open = new Map<string, Sheet>()
  private readonly saved = new Map<string, Sheet>()
  private listed: { sheets: Sheet[]; until: number } | undefined
  private folders: string[] = []

  constructor(readonly files: FileSystem) {}

  setFolders(uris: string[]): void {
    this.folders = uris.filter(uri => uri.startsWith('file:')).map(uri => this.fileOf(uri))
    this.forgetDisk()
  }

  /** The compiler's name for a document. One that has no file stands in the first folder. */
  fileOf(uri: string): string {
    const { scheme, fsPath } = URI.parse(uri)
    if (scheme === 'file') return this.files.realPath(fsPath)
    return path.resolve(this.folders[0] ?? '', `${encodeURIComponent(uri).slice(-200)}.fscss`)
  }

  folderOf(file: string): string {
    const holders = this.folders.filter(folder => file.startsWith(path.join(folder, path.sep)))
    return holders.toSorted((a, b) => b.length - a.length)[0] ?? path.dirname(file)
  }

  setText(uri: string, text: string): Sheet {
    const sheet = new Sheet(uri, this.open.get(uri)?.file ?? this.fileOf(uri), text)
    this.open.set(uri, sheet)
    return sheet
  }

  close(uri: string): void {
    this.open.delete(uri)
  }

  forgetDisk(): void {
    this.listed = undefined
  }

  opened(uri: string): Sheet | undefined {
    return this.open.get(uri)
  }

  get openSheets(): Sheet[] {
    return [...this.open.values()]
  }

  sheet(file: string): Sheet | undefined {
    return this.openSheets.find(sheet => sheet.file === file) ?? this.savedSheet(file)
  }

  private savedSheet(file: string): Sheet | undefined {
    const text = path.isAbsolute(file) ? this.files.readText(file) : undefined
    if (text === undefined) return undefined
    const known = this.saved.get(file)
    const sheet = known?.written === text ? known : new Sheet(URI.file(file).toString(), file, text)
    this.saved.set(file, sheet)
    return sheet
  }

  /** The workspace's FSCSS sheets, or those near `file` when it is outside all folders. */
  sheets(file?: string): Sheet[] {
    const start = performance.now()
    if (!this.listed || start > this.listed.until) {
      const sheets = this.listSheets(this.folders, MOST_FOLDERS).flatMap(each => this.savedSheet(each) ?? [])
      this.listed = { sheets, until: start + (performance.now() - start) * LISTING_LIFE }
    }
    const isOutside = file !== undefined && !this.folders.includes(this.folderOf(file))
    const near = isOutside ? this.listSheets([path.dirname(file)], 1) : []
    const all = [
      ...this.listed.sheets,
      ...near.flatMap(each => this.savedSheet(each) ?? []),
      ...this.openSheets
    ]
    return [...new Map(all.map(sheet => [sheet.file, sheet])).values()].filter(
      sheet => !isDataFile(sheet.file)
    )
  }

  private listSheets(roots: string[], mostFolders: number): string[] {
    const found: string[] = []
    const folders = [...roots]
    for (const folder of folders) {
      for (const { name, isFolder, isLink } of this.files.list(folder)) {
        const file = path.join(folder, name)
        if (isFolder) {
          if (!isLink && !SKIPPED_FOLDER.test(name) && folders.length < mostFolders) folders.push(file)
        } else if (
          /\.fscss$/i.test(name) ||
          (/\.p?css$/i.test(name) && holdsFscss(file, this.files.readText(file)))
        ) {
          found.push(isLink ? this.files.realPath(file) : file)
        }
      }
    }
    return found
  }
}

export function isDataFile(file: string): boolean {
  return /\.(?:json[5c]?|tokens|[cm]?[jt]s|[ct]sv|ya?ml)$/i.test(file)
}

function holdsFscss(file: string, text = ''): boolean {
  return claimsFscss(text, file) || /@(?:use|forward)\s+["']|\.fscss["')]/.test(text)
}
