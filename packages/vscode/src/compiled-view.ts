// A read-only document beside a sheet, which holds the sheet's CSS and follows each edit.
import {
  Disposable,
  EventEmitter,
  type TextDocumentContentProvider,
  Uri,
  ViewColumn,
  window,
  workspace
} from 'vscode'
import type { LanguageClient } from 'vscode-languageclient/node'

const SCHEME = 'fscss-compiled'

interface Compiled {
  css: string
  errors: string[]
}

/** The path names the tab and picks the language. The query says whose CSS it is. */
function viewOf(sheet: Uri): Uri {
  return Uri.from({
    scheme: SCHEME,
    path: `${sheet.path.replace(/\.f?s?css$/i, '')}.compiled.css`,
    query: sheet.toString()
  })
}

function print({ css, errors }: Compiled): string {
  if (errors.length === 0) return css
  const report = errors
    .map(error => error.replace(/^.*?(?=:\d+:\d+: )/, file => workspace.asRelativePath(file)))
    .join('\n')
  return `/* The sheet does not build. This is the rest.\n${report.replaceAll('*/', '* /')}\n*/\n${css}`
}

export class CompiledView implements TextDocumentContentProvider, Disposable {
  private readonly changes = new EventEmitter<Uri>()
  readonly onDidChange = this.changes.event
  private readonly subscriptions: Disposable

  constructor(private readonly client: LanguageClient) {
    this.subscriptions = Disposable.from(
      this.changes,
      workspace.registerTextDocumentContentProvider(SCHEME, this),
      // VS Code asks for the text again only if the view is open.
      client.onNotification('fscss/changed', ({ uri }: { uri: string }) =>
        this.changes.fire(viewOf(Uri.parse(uri)))
      )
    )
  }

  /** The button in a tab's title names its sheet. The command palette names none. */
  async show(target: unknown): Promise<void> {
    const sheet =
      target instanceof Uri ? await workspace.openTextDocument(target) : window.activeTextEditor?.document
    if (sheet?.languageId !== 'fscss') {
      void window.showInformationMessage('Open an FSCSS sheet to see its CSS.')
      return
    }
    await window.showTextDocument(viewOf(sheet.uri), {
      viewColumn: ViewColumn.Beside,
      preserveFocus: true,
      preview: false
    })
  }

  async provideTextDocumentContent(view: Uri): Promise<string> {
    const compiled = await this.client.sendRequest<Compiled | null>('fscss/compile', { uri: view.query })
    return compiled ? print(compiled) : '/* The sheet is gone. */\n'
  }

  dispose(): void {
    this.subscriptions.dispose()
  }
}
