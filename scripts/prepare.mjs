// Builds what users install, unless that is built already. npm runs `prepare` twice in an install from git.
import { execSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('..', import.meta.url))
const PACKAGES = ['packages/st-core', 'packages/postcss-fscss']
const INPUTS = [...PACKAGES, 'package-lock.json', 'tsconfig.json']
/** The build writes its declarations last. */
const LAST_OUTPUT = 'packages/postcss-fscss/dist/types/index.d.ts'

function lastChange(file) {
  const stats = fs.statSync(file, { throwIfNoEntry: false })
  if (!stats?.isDirectory()) return stats?.mtimeMs ?? 0
  const names = fs.readdirSync(file).filter(name => name !== 'dist' && name !== 'node_modules')
  return Math.max(0, ...names.map(name => lastChange(path.join(file, name))))
}

const [built, ...changes] = [LAST_OUTPUT, ...INPUTS].map(file => lastChange(path.join(root, file)))
if (changes.some(change => change > built)) {
  for (const folder of PACKAGES) execSync('npm run build', { cwd: path.join(root, folder), stdio: 'inherit' })
}
