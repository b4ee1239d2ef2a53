import { commands, type ExtensionContext, type Hover, MarkdownString, workspace } from 'vscode'
import { LanguageClient, TransportKind } from 'vscode-languageclient/node'
import { CompiledView } from './compiled-view'

let client: LanguageClient | undefined

/** VS Code's grammar for CSS marks declarations that stand outside a rule as mistakes. Ours reads them. */
function withOwnGrammar(hover: Hover | null | undefined): Hover | null | undefined {
  for (const part of hover?.contents ?? []) {
    if (part instanceof MarkdownString) part.value = part.value.replace(/^(`{3,})css$/gm, '$1fscss')
  }
  return hover
}

export async function activate(context: ExtensionContext): Promise<void> {
  const server = new LanguageClient(
    'fscss',
    'FSCSS',
    { module: context.asAbsolutePath('dist/server/server.js'), transport: TransportKind.ipc },
    {
      documentSelector: ['file', 'untitled'].map(scheme => ({ language: 'fscss', scheme })),
      // A function, so that a restart tells the server of trust that was granted meanwhile.
      initializationOptions: () => ({ trusted: workspace.isTrusted }),
      middleware: {
        provideHover: async (sheet, position, token, next) =>
          withOwnGrammar(await next(sheet, position, token))
      }
    }
  )
  client = server
  const restart = (): Promise<void> => (server.isRunning() ? server.restart() : server.start())
  const view = new CompiledView(server)
  context.subscriptions.push(
    view,
    commands.registerCommand('fscss.showCompiled', (sheet: unknown) => view.show(sheet)),
    commands.registerCommand('fscss.restart', restart),
    workspace.onDidGrantWorkspaceTrust(restart)
  )
  await server.start()
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.stop()
}
