// A short run spends most of its time compiling the compiler, so the build leaves V8's bytecode beside it.
// V8 rejects bytecode from another version of Node, and then compiles the text as usual.
import fs from 'node:fs'
import Module, { createRequire } from 'node:module'
import path from 'node:path'
import { Script } from 'node:vm'

const filename = path.join(__dirname, 'index.js')
const bytecode = path.join(__dirname, 'index.bytecode')

/** Loads the compiler as `require` would, so that a later `require` finds it loaded. */
function preload(cachedData: Buffer | undefined): Script {
  const script = new Script(Module.wrap(fs.readFileSync(filename, 'utf8')), { filename, cachedData })
  const ownRequire = createRequire(filename)
  const loaded = Object.assign(new Module(filename), { filename, loaded: true })
  script.runInThisContext()(loaded.exports, ownRequire, loaded, filename, __dirname)
  ownRequire.cache[filename] = loaded
  return script
}

export function warmStart(): void {
  if (fs.existsSync(bytecode)) preload(fs.readFileSync(bytecode))
}

/** For the build. V8 compiles a function when it first runs, so `exercise` decides which are kept. */
export async function saveBytecode(exercise: () => Promise<unknown>): Promise<void> {
  const script = preload(undefined)
  await exercise()
  fs.writeFileSync(bytecode, script.createCachedData())
}
