// Builds the browser entries. swc minifies them, as its output is 3 KB smaller than esbuild's once gzipped.
import { mkdir, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { minify } from '@swc/core'
import { build } from 'esbuild'

const here = path.dirname(fileURLToPath(import.meta.url))

/** An import, a file that asks for it, and what the small build uses in its place. */
const STAND_INS = [
  [/^postcss$/, /./, 'postcss.ts'],
  [/^\.\/input$/, /postcss.lib.\w+\.js$/, 'input.ts'],
  [/^\.\/runtime$/, /themes.index\.ts$/, 'themes.ts'],
  [/\/data\/index$/, /./, 'data.ts']
]

const useStandIns = {
  name: 'use-stand-ins',
  setup(bundler) {
    for (const [filter, asker, file] of STAND_INS) {
      const standIn = { path: path.join(here, 'src/hosts/browser/stand-ins', file) }
      bundler.onResolve({ filter }, ({ importer }) => (asker.test(importer) ? standIn : undefined))
    }
  }
}

/** A script is one file that a `<script>` tag and CommonJS can both load. */
async function bundle(name, { isSmall, isScript }) {
  const { outputFiles } = await build({
    absWorkingDir: here,
    entryPoints: [`src/hosts/browser/${isScript ? 'script' : 'index'}.ts`],
    bundle: true,
    write: false,
    platform: 'browser',
    target: 'es2022',
    plugins: isSmall ? [useStandIns] : [],
    ...(isScript ? { format: 'iife', globalName: 'xfscss' } : { format: 'esm' })
  })
  const code = outputFiles[0].text
  const wrapped = `(isCommonJs => { ${code}
    if (!isCommonJs) return void (globalThis.xfscss = xfscss)
    Object.defineProperty(exports, '__esModule', { value: true })
    exports.default = xfscss.default
    Object.assign(exports, xfscss)
  })(typeof module === 'object' && !!module?.exports)`
  // A page's encoding applies to its scripts, so they hold only ASCII.
  const options = {
    ecma: 2022,
    compress: {},
    mangle: true,
    module: !isScript,
    format: { asciiOnly: true, comments: false }
  }
  await writeFile(path.join(here, 'dist', name), (await minify(isScript ? wrapped : code, options)).code)
}

await mkdir(path.join(here, 'dist'), { recursive: true })
await Promise.all([
  bundle('browser.js', { isSmall: true, isScript: true }),
  bundle('browser.mjs', { isSmall: true, isScript: false }),
  bundle('browser.full.js', { isSmall: false, isScript: true })
])

// TypeScript takes a `.d.ts` file here for CommonJS, so the module needs declarations of its own.
const types = './types/hosts/browser/index.js'
await writeFile(
  path.join(here, 'dist/browser.d.mts'),
  `import type * as api from '${types}'
export { type BrowserOptions, exec, type ExecRequest, process, reboot, run } from '${types}'
declare const xfscss: Pick<typeof api, 'exec' | 'process' | 'reboot' | 'run'>
export default xfscss
`
)
