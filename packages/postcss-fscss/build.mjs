// Bundles each entry into one file, because start-up time grows with the number of files that Node loads.
// A `require('./x')` inside a function marks code that few sheets need: it becomes a file of its own.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const here = path.dirname(fileURLToPath(import.meta.url))
const source = path.join(here, 'src')

const entries = {
  index: 'index',
  syntax: 'syntax/index',
  cli: 'hosts/cli/bin',
  loader: 'hosts/loader',
  next: 'hosts/next/index',
  vite: 'hosts/vite/index'
}

// Node finds the names that `import { … }` may take from a CommonJS file by reading its text.
const namedExports = { index: 'compile, postcss', loader: 'raw' }

const outputs = new Map(Object.entries(entries).map(([name, file]) => [path.join(source, file), name]))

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

// V8 tells stale bytecode only by the length of its source.
fs.rmSync(path.join(here, 'dist/index.bytecode'), { force: true })

// The map grows while it is read, as each bundle finds the files that it loads late.
for (const [file, name] of outputs) {
  await build({
    entryPoints: [file],
    outfile: path.join(here, 'dist', `${name}.js`),
    absWorkingDir: here,
    bundle: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    footer: { js: name in namedExports ? `0 && (module.exports = { ${namedExports[name]} })` : '' },
    plugins: [splitOnRequire]
  })
}

const load = createRequire(path.join(here, 'dist/'))
const SAMPLE = `@import((*) from st-core)
/* A little of everything that most sheets use. */
$gap: 4px;
@arr steps[count(2)]
@define card(pad: $gap) { px: @use(pad); &:hover { top: num(@arr.steps[1] * 2)px } }
@st-root() @st-chart-line(.line) @st-stat-card()
@media print { .card-@arr.steps[] { @card() @st-chart-points(1, 2) color: red } }`
await load('./hosts-cli-warm-start.js').saveBytecode(() => load('./index.js').compile(SAMPLE))
