// What makes the small script small: stand-ins for code that a page seldom needs, and short property names.
import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import { transform } from 'esbuild'

const { resolve } = createRequire(import.meta.url)
const standIn = name => resolve(`../src/hosts/browser/stand-ins/${name}.ts`)

/** What is used in place of each import. */
const REPLACEMENTS = new Map([
  ['postcss', standIn('postcss/index')],
  ['fastest-levenshtein', standIn('levenshtein')],
  ['../syntax/reread', standIn('reread')],
  ['./conditions', standIn('import-conditions')],
  ['./declaration-source', standIn('declaration-source')],
  ['./runtime', standIn('themes')],
  ['../../formats/data/index', standIn('data')],
  // The same code, in a form that needs no CommonJS wrapper.
  ['st-core', resolve('../../st-core/src/index.ts')],
  ['html-tags', resolve('html-tags/html-tags.json')]
])

/** Nothing is gained here by loading code late, and doing so takes wrappers. */
function asEsModule(source) {
  const specifiers = []
  const body = source
    .replace(/^export = /m, 'export default ')
    .replace(/\brequire\(('[^']+')\)/g, (_, specifier) => `required${specifiers.push(specifier) - 1}`)
  return specifiers.map((specifier, index) => `import required${index} from ${specifier};`).join('') + body
}

/** The compiler lays out a library's CSS by itself, so the library's own layout can go. */
function withoutLayout(fscss) {
  return fscss.replace(/^\s*(?:\/\/.*\s*)*/gm, '').replace(/(?<=[;{}])\r?\n/g, '')
}

/** An esbuild plugin. `shortNames` maps property names to the ones that replace them in our own files. */
export const makeSmall = shortNames => ({
  name: 'make-small',
  setup(bundler) {
    bundler.onResolve({ filter: /./ }, ({ path }) =>
      REPLACEMENTS.has(path) ? { path: REPLACEMENTS.get(path) } : undefined
    )
    bundler.onLoad({ filter: /\.fscss$/ }, async ({ path }) => ({
      contents: withoutLayout(await readFile(path, 'utf8')),
      loader: 'text'
    }))
    bundler.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const { code } = await transform(asEsModule(await readFile(path, 'utf8')), {
        loader: 'ts',
        sourcefile: path,
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
        mangleProps: new RegExp(`^(?:${Object.keys(shortNames).join('|')})$`),
        mangleCache: shortNames
      })
      return { contents: code }
    })
  }
})
