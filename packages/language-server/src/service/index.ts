// The language service. It knows no protocol, and is handed its files and its compiler.
import type { Compiler } from '../compiler/jobs'
import { Compiles, type Project } from './compiles'
import type { FileSystem } from './file-system'
import { Workspace } from './workspace'

export type { Project }
export { colorPresentations, colors } from './features/colors'
export { compiledCss } from './features/compiled-css'
export { complete } from './features/completion/index'
export { definition } from './features/definition'
export { diagnostics } from './features/diagnostics'
export { foldingRanges } from './features/folding'
export { format } from './features/formatting'
export { hover } from './features/hover'
export { links } from './features/links'
export { quickFixes } from './features/quick-fixes'
export { highlights, references } from './features/references'
export { prepareRename, Refusal, rename } from './features/rename'
export { signatureHelp } from './features/signature-help'
export { documentSymbols, workspaceSymbols } from './features/symbols'

export function createProject(files: FileSystem, compiler: Compiler, isTrusted: boolean): Project {
  const workspace = new Workspace(files)
  return { workspace, compiles: new Compiles(workspace, compiler, isTrusted) }
}
