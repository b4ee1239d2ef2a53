// The entry of browser.full.js. The small script may have loaded it only for its compile.
import { formats } from '../../formats/index'
import { createCompile } from './compile'
import { type CreateCompile, HANDOVER } from './contract'
import { ownScript, useFullCompile } from './handover'
import { start } from './start'

const createFull: CreateCompile = (settings, downloads) => createCompile(settings, downloads, formats)

if (ownScript?.dataset[HANDOVER] === undefined) {
  useFullCompile(createFull)
  start()
} else ownScript.dispatchEvent(new CustomEvent(HANDOVER, { detail: createFull }))
