// Hands each request to its feature.
import {
  type ClientCapabilities,
  CodeActionKind,
  type CompletionItem,
  type Connection,
  InsertTextFormat,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  type TextDocumentIdentifier,
  type TextDocumentPositionParams
} from 'vscode-languageserver/node'
import { messageOf } from '../../../postcss-fscss/src/common/unknown'
import * as service from '../service/index'
import type { Sheet } from '../service/sheet'
import { isDataFile } from '../service/workspace'

export const FEATURES: ServerCapabilities = {
  completionProvider: { triggerCharacters: ['@', '$', '.', '(', '/', '"', "'", '-', ':'] },
  hoverProvider: true,
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  documentSymbolProvider: true,
  workspaceSymbolProvider: true,
  foldingRangeProvider: true,
  documentLinkProvider: {},
  colorProvider: true,
  documentFormattingProvider: true,
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] }
}

function withoutSnippet(item: CompletionItem): CompletionItem {
  const { insertTextFormat, textEdit } = item
  if (insertTextFormat !== InsertTextFormat.Snippet || !textEdit) return item
  const newText = textEdit.newText.replace(/\\([$}\\])|\$\d+;?|\$\{\d+:?([^}]*)\}/g, '$1$2')
  return { ...item, insertTextFormat: InsertTextFormat.PlainText, textEdit: { ...textEdit, newText } }
}

function refuse(error: unknown): never {
  throw error instanceof service.Refusal
    ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
    : error
}

export function serveRequests(
  connection: Connection,
  project: service.Project,
  client: ClientCapabilities
): void {
  const sheetOf = (uri: string): Sheet | undefined => {
    const sheet = project.workspace.opened(uri)
    return sheet && !isDataFile(sheet.file) ? sheet : undefined
  }
  const inSheet =
    <Params extends { textDocument: TextDocumentIdentifier }, Result>(
      feature: (sheet: Sheet, params: Params) => Result | Promise<Result>
    ) =>
    async (params: Params): Promise<NonNullable<Result> | null> => {
      const sheet = sheetOf(params.textDocument.uri)
      return (sheet && (await feature(sheet, params))) ?? null
    }
  const listing =
    <Params extends { textDocument: TextDocumentIdentifier }, Item>(
      feature: (sheet: Sheet, params: Params) => Item[] | Promise<Item[]>
    ) =>
    async (params: Params): Promise<Item[]> =>
      (await inSheet(feature)(params)) ?? []
  const atPosition = <Params extends TextDocumentPositionParams, Result>(
    feature: (sheet: Sheet, offset: number, params: Params) => Promise<Result>
  ): ((params: Params) => Promise<NonNullable<Result> | null>) =>
    inSheet((sheet, params: Params) => feature(sheet, sheet.offsetAt(params.position), params))

  const takesSnippets = client.textDocument?.completion?.completionItem?.snippetSupport === true
  connection.onCompletion(
    atPosition(async (sheet, offset, { context }) => {
      const list = await service.complete(project, sheet, offset, context?.triggerCharacter)
      return takesSnippets ? list : { ...list, items: list.items.map(withoutSnippet) }
    })
  )
  connection.onHover(atPosition((sheet, offset) => service.hover(project, sheet, offset)))
  connection.onSignatureHelp(atPosition((sheet, offset) => service.signatureHelp(project, sheet, offset)))
  connection.onDefinition(atPosition((sheet, offset) => service.definition(project, sheet, offset)))
  connection.onReferences(
    atPosition((sheet, offset, { context }) =>
      service.references(project, sheet, offset, context.includeDeclaration)
    )
  )
  connection.onDocumentHighlight(atPosition((sheet, offset) => service.highlights(project, sheet, offset)))
  connection.onPrepareRename(
    atPosition((sheet, offset) => service.prepareRename(project, sheet, offset).catch(refuse))
  )
  connection.onRenameRequest(
    atPosition((sheet, offset, { newName }) => service.rename(project, sheet, offset, newName).catch(refuse))
  )
  connection.onDocumentSymbol(inSheet(service.documentSymbols))
  connection.onWorkspaceSymbol(({ query }) => service.workspaceSymbols(project, query))
  connection.onFoldingRanges(inSheet(service.foldingRanges))
  connection.onDocumentLinks(inSheet(sheet => service.links(project, sheet)))
  connection.onDocumentColor(listing(sheet => service.colors(project, sheet)))
  connection.onColorPresentation(
    listing((sheet, { color, range }) => service.colorPresentations(sheet, color, range))
  )
  connection.onCodeAction(inSheet((sheet, { range }) => service.quickFixes(project, sheet, range)))
  connection.onDocumentFormatting(
    inSheet((sheet, { options }) =>
      // With format on save, an error would pop up at each save of unfinished text. It has its diagnostic.
      service.format(project, sheet, options).catch((error: unknown) => {
        connection.console.info(`${sheet.file} is not formatted: ${messageOf(error)}`)
        return []
      })
    )
  )
  connection.onRequest('fscss/compile', ({ uri }: TextDocumentIdentifier) => {
    const sheet = sheetOf(uri) ?? project.workspace.sheet(project.workspace.fileOf(uri))
    return sheet ? service.compiledCss(project, sheet) : null
  })
}
