// Follows the open documents and the files on disk, and publishes diagnostics as they change.
import fs from 'node:fs'
import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  TextDocuments
} from 'vscode-languageserver/node'
import { TextDocument } from 'vscode-languageserver-textdocument'
import { messageOf } from '../../../postcss-fscss/src/common/unknown'
import { diagnostics, type Project } from '../service/index'
import { isDataFile } from '../service/workspace'

/** The edited sheet is checked at once, and the other open ones when the typing pauses. */
const PAUSE_MILLISECONDS = 200
const POLL_MILLISECONDS = 500
const MOST_WATCHED = 2000

/** Not every client watches files, and none watches those outside its folders. */
class DiskWatcher {
  private readonly watched = new Set<string>()

  constructor(private readonly onChange: () => void) {}

  // Node also calls it once for a file that does not exist.
  private readonly listener = (now: fs.Stats, before: fs.Stats): void => {
    if (now.ctimeMs !== before.ctimeMs) this.onChange()
  }

  watch(files: Set<string>): void {
    for (const file of this.watched) {
      if (files.has(file)) continue
      fs.unwatchFile(file, this.listener)
      this.watched.delete(file)
    }
    for (const file of files) {
      if (this.watched.has(file) || this.watched.size >= MOST_WATCHED || file.includes('\0')) continue
      fs.watchFile(file, { interval: POLL_MILLISECONDS, persistent: false }, this.listener)
      this.watched.add(file)
    }
  }
}

export function syncDocuments(
  connection: Connection,
  project: Project,
  firstFolders: string[],
  client: ClientCapabilities
): void {
  const { workspace, compiles } = project
  const documents = new TextDocuments(TextDocument)
  const disk = new DiskWatcher(onDiskChange)
  /** For each document, the last check that was published, and the files that it was compiled from. */
  const checks = new Map<string, { number: number; files: string[] }>()
  let begun = 0
  let pause: NodeJS.Timeout | undefined
  let folders = firstFolders

  async function check(uri: string): Promise<void> {
    const sheet = workspace.opened(uri)
    if (!sheet || isDataFile(sheet.file)) return
    const version = documents.get(uri)?.version
    const number = ++begun
    const found = await diagnostics(project, sheet)
    const last = checks.get(uri)
    if (workspace.opened(uri) !== sheet || (last && last.number > number)) return
    checks.set(uri, { number, files: compiles.dependenciesOf(sheet) ?? last?.files ?? [] })
    disk.watch(new Set([...checks.values()].flatMap(({ files }) => files)))
    await connection.sendDiagnostics({ uri, version, diagnostics: found })
    await connection.sendNotification('fscss/changed', { uri })
  }

  function startCheck(uri: string): void {
    check(uri).catch((error: unknown) => connection.console.error(`Cannot check ${uri}: ${messageOf(error)}`))
  }

  const outdated = new Set<string>()
  function checkOthers(except?: string): void {
    for (const uri of documents.keys()) if (uri !== except) outdated.add(uri)
    clearTimeout(pause)
    pause = setTimeout(() => {
      for (const uri of outdated) startCheck(uri)
      outdated.clear()
    }, PAUSE_MILLISECONDS)
  }

  function onDiskChange(): void {
    workspace.forgetDisk()
    compiles.noteChange()
    checkOthers()
  }

  workspace.setFolders(folders)
  documents.onDidChangeContent(({ document }) => {
    compiles.noteChange(workspace.setText(document.uri, document.getText()).file)
    startCheck(document.uri)
    checkOthers(document.uri)
  })
  documents.onDidSave(() => workspace.forgetDisk())
  documents.onDidClose(({ document: { uri } }) => {
    const sheet = workspace.opened(uri)
    workspace.close(uri)
    checks.delete(uri)
    if (sheet) compiles.forget(sheet.file)
    void connection.sendDiagnostics({ uri, diagnostics: [] })
    checkOthers()
  })
  documents.listen(connection)

  connection.onDidChangeWatchedFiles(({ changes }) => {
    // A sheet that is open is read from the editor, so saving it changes nothing.
    if (changes.some(({ uri }) => !workspace.opened(uri))) onDiskChange()
  })
  connection.onInitialized(() => {
    if (client.workspace?.workspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const kept = folders.filter(folder => !removed.some(({ uri }) => uri === folder))
        workspace.setFolders((folders = [...kept, ...added.map(({ uri }) => uri)]))
        onDiskChange()
      })
    }
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return
    const watchers = ['**/*.fscss', '**/fscss.config.*', '**/postcss.config.*'].map(globPattern => ({
      globPattern
    }))
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined)
  })
}
