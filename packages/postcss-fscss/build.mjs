// Bundles each entry into one file, because start-up time grows with the number of files that Node loads.
// A `require('./x')` inside a function marks code that few sheets need: it becomes a file of its own.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { entries } from './entries.mjs'

const here = path.dirname(fileURLToPath(import.meta.url))
const source = path.join(here, 'src')
const dist = path.join(here, 'dist')

/** The name in dist/ of each source file that starts a bundle. */
const outputs = new Map(
  Object.entries(entries).map(([name, entry]) => [path.join(source, entry.source), name])
)

const splitOnRequire = {
  name: 'split-on-require',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ kind, path: specifier, resolveDir }) => {
      const file = path.resolve(resolveDir, specifier)
      if (kind === 'require-call' && !outputs.has(file)) {
        outputs.set(file, path.relative(source, file).replaceAll(path.sep, '-'))
      }
      // Every adapter shares the one compiler, and with it the parsed modules of the process.
      if (kind !== 'require-call' && outputs.get(file) !== 'index') return undefined
      return { path: `./${outputs.get(file)}.js`, external: true }
    })
  }
}

// The name `st-core` on npm is not ours, so no install may ask for it. The plugin carries a copy of its build.
const useCarriedStCore = {
  name: 'use-carried-st-core',
  setup(bundler) {
    bundler.onResolve({ filter: /^st-core$/ }, () => ({ path: './st-core/index.js', external: true }))
  }
}

function bundle([file, name]) {
  const names = entries[name]?.names
  return build({
    entryPoints: [file],
    outfile: path.join(dist, `${name}.js`),
    absWorkingDir: here,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    footer: { js: names ? `0 && (module.exports = { ${names.join(', ')} })` : '' },
    plugins: [splitOnRequire, useCarriedStCore]
  })
}

// Each round finds the files that its bundles load late.
for (let built = 0; built < outputs.size;) {
  const round = [...outputs].slice(built)
  built = outputs.size
  await Promise.all(round.map(bundle))
}

fs.rmSync(path.join(dist, 'st-core'), { recursive: true, force: true })
fs.cpSync(path.join(here, '../st-core/dist'), path.join(dist, 'st-core'), { recursive: true })

// A bundle whose source has gone must not be packed.
const current = new Set([...outputs.values()].map(name => `${name}.js`))
for (const file of fs.readdirSync(dist, { withFileTypes: true })) {
  if (file.isFile() && !current.has(file.name) && !file.name.startsWith('browser.')) {
    fs.rmSync(path.join(dist, file.name))
  }
}
