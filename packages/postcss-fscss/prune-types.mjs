// tsc declares every source file. Users need only those that an entry's declarations lead to.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'

const here = path.dirname(fileURLToPath(import.meta.url))
const types = path.join(here, 'dist/types')

const manifest = fs.readFileSync(path.join(here, 'package.json'), 'utf8')
const needed = new Set(manifest.match(/dist\/types\/[\w/-]+\.d\.ts/g).map(file => path.join(here, file)))

// The set grows while it is read.
for (const file of needed) {
  for (const [, specifier] of fs.readFileSync(file, 'utf8').matchAll(/(?:from |import\()['"](\.[^'"]*)/g)) {
    const target = path.resolve(path.dirname(file), specifier)
    needed.add(fs.existsSync(`${target}.d.ts`) ? `${target}.d.ts` : path.join(target, 'index.d.ts'))
  }
}

for (const name of fs.readdirSync(types, { recursive: true })) {
  if (name.endsWith('.d.ts') && !needed.has(path.join(types, name))) fs.rmSync(path.join(types, name))
}
