// Builds the browser's files: the same core as Node's, with PostCSS and the other dependencies inside.
import { writeFile } from 'node:fs/promises'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { noticesOf } from '../../scripts/notices.mjs'

const here = path.dirname(fileURLToPath(import.meta.url))

/** One file that a `<script>` tag and CommonJS can both load. */
const script = {
  format: 'iife',
  banner: { js: '((commonJsExports, ownUrl) => {' },
  footer: {
    js: '})(typeof module == "object" ? module?.exports : undefined, globalThis.document?.currentScript?.src);'
  }
}

const withoutPlots = {
  name: 'without-plots',
  setup(bundler) {
    const file = path.join(here, 'src/hosts/browser/no-plot.ts')
    bundler.onResolve({ filter: /^\.\/plot\.js$/ }, () => ({ path: file }))
  }
}

/** It fetches the full script for a sheet that needs what src/hosts/browser/left-out.ts names. */
const small = {
  alias: { 'postcss-selector-parser': './src/hosts/browser/no-selector-parser.ts' },
  plugins: [withoutPlots]
}

const bundles = {
  'browser.js': { entry: 'script.ts', ...script, ...small },
  'browser.full.js': { entry: 'full-script.ts', ...script },
  'browser.mjs': { entry: 'index.ts', format: 'esm', define: { ownUrl: 'import.meta.url' }, ...small }
}

const results = await Promise.all(
  Object.entries(bundles).map(([name, { entry, ...options }]) =>
    build({
      entryPoints: [`src/hosts/browser/${entry}`],
      outfile: `dist/${name}`,
      absWorkingDir: here,
      bundle: true,
      minify: true,
      metafile: true,
      platform: 'browser',
      target: 'es2022',
      ...options
    })
  )
)

const metafiles = results.map(({ metafile }) => metafile)
await writeFile(path.join(here, 'dist/browser.LICENSES.txt'), noticesOf(metafiles, here))

// TypeScript takes a `.d.ts` file here for CommonJS, so the module needs declarations of its own.
const types = './types/hosts/browser/index.js'
await writeFile(
  path.join(here, 'dist/browser.d.mts'),
  `import type * as api from '${types}'
export * from '${types}'
declare const xfscss: Omit<typeof api, 'default'>
export default xfscss
`
)
