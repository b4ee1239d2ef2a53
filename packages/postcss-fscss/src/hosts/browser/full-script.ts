// The entry of the full script. The small one may have loaded it only for its compiler.
import { createCompiler } from './compiler'
import { type CreateCompile, HANDOVER } from './contract'
import { ownScript } from './handover'
import { start as startPage } from './script'

const createCompile: CreateCompile = options => createCompiler(options).compile

export function start(): void {
  if (ownScript?.dataset[HANDOVER] === undefined) startPage()
  else ownScript.dispatchEvent(new CustomEvent(HANDOVER, { detail: createCompile }))
}
