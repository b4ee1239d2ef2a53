// The .fscss files are embedded as text, so that the package reads no file and bundles for a browser.
import { readFile, writeFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const fscssAsText = {
  name: 'fscss-as-text',
  setup(bundler) {
    bundler.onLoad({ filter: /\.fscss$/ }, async ({ path: file }) => ({
      // No minifier can drop a comment from inside a string.
      contents: (await readFile(file, 'utf8')).replaceAll('\r\n', '\n').replace(/^ *\/\/.*\n/gm, ''),
      loader: 'text'
    }))
  }
}

// Only a plot needs d3, so it is a file of its own.
const plotApart = {
  name: 'plot-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /\/plot\/index$/ }, () => ({ path: './plot.js', external: true }))
  }
}

/** d3 is published only as ES modules, so its code goes into ours, and its licences with it. */
async function d3Notice() {
  const names = ['array', 'color', 'format', 'interpolate', 'path', 'scale', 'shape', 'time', 'time-format']
  const { resolve } = createRequire(import.meta.url)
  const read = name => readFile(path.join(resolve(`d3-${name}`), '../../LICENSE'), 'utf8')
  const texts = await Promise.all(names.map(read))
  const owners = new Set(texts.flatMap(text => text.match(/^Copyright.*/gm)))
  return `/*! Holds parts of d3.\n${[...owners].join('\n')}\n\n${texts[0].replace(/^Copyright.*\s+/gm, '')}*/`
}

const client = { entryPoints: ['src/client.ts'], minify: true }

// Node finds the names that `import { … }` may take from a CommonJS file by reading its text.
const footer = { js: '0 && (module.exports = { source, mixins })' }

const bundles = [
  {
    entryPoints: ['src/index.ts'],
    outfile: 'dist/index.js',
    format: 'cjs',
    plugins: [fscssAsText, plotApart],
    footer
  },
  {
    entryPoints: ['src/plot/index.ts'],
    outfile: 'dist/plot.js',
    format: 'cjs',
    banner: { js: await d3Notice() }
  },
  { ...client, outfile: 'dist/client.js', format: 'cjs' },
  { ...client, outfile: 'dist/client.mjs', format: 'esm' },
  { ...client, outfile: 'dist/client.global.js', format: 'iife', globalName: 'stCore' }
]

const absWorkingDir = path.dirname(fileURLToPath(import.meta.url))
await Promise.all(bundles.map(bundle => build({ absWorkingDir, bundle: true, target: 'es2022', ...bundle })))

// TypeScript takes a `.d.ts` file here for CommonJS, so the module needs declarations of its own.
await writeFile(path.join(absWorkingDir, 'dist/client.d.mts'), "export * from './types/client.js'\n")
