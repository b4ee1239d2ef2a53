// Builds the browser entries. swc minifies them, as its output is 3 KB smaller than esbuild's once gzipped.
import { mkdir, writeFile } from 'node:fs/promises'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { minify } from '@swc/core'
import { build } from 'esbuild'
import { chooseShortNames } from './short-names.mjs'
import { makeSmall } from './small.mjs'
import { CONTEXT, nameContext, useArrows } from './tighten.mjs'

const root = path.join(path.dirname(fileURLToPath(import.meta.url)), '..')

/** gzip looks only 32 KB back, so the modules that are mostly CSS words stand together, and then the core. */
const FIRST = [
  'syntax/at-rule-names',
  'walkers/shorthands/table',
  'loading/libraries',
  'syntax/parse',
  'walkers/chain'
]

async function bundle(entry, plugins) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    stdin: {
      contents: `${FIRST.map(name => `import './src/${name}';`).join('')} import { start } from './src/hosts/browser/${entry}'; start()`,
      resolveDir: root
    },
    bundle: true,
    write: false,
    metafile: true,
    platform: 'browser',
    target: 'es2022',
    format: 'esm',
    plugins
  })
  return { code: outputFiles[0].text, files: Object.keys(metafile.inputs).map(file => path.join(root, file)) }
}

/** A function expression that runs the code. Its parameters are the names that the source declares. */
async function asFunction(code) {
  const minified = await minify(`keep((exportApi, fullScriptUrl) => { 'use strict'; ${code} })`, {
    ecma: 2022,
    compress: { passes: 5 },
    mangle: { reserved: [CONTEXT] },
    // A page's encoding applies to its scripts, so they hold only ASCII.
    format: { asciiOnly: true, comments: false }
  })
  return minified.code.slice('keep'.length, -1)
}

/** One file that a `<script>` tag and CommonJS can both load. */
const asScript = run =>
  `${run}(typeof module=="object"&&module?.exports&&(api=>{` +
  'Object.defineProperty(exports,"__esModule",{value:!0});exports.default=api;Object.assign(exports,api)' +
  '}),script=>new URL("browser.full.js",script.src));'

// Bundlers know this form of URL, and copy the file that it names.
const asModule = run =>
  `let api;${run}(given=>api=given,()=>new URL("./browser.full.js",import.meta.url));` +
  'export default api;export const{process,run,reboot,exec}=api;'

async function buildSmall() {
  const { files } = await bundle('script', [makeSmall({})])
  const shortNames = chooseShortNames(
    files.filter(file => file.endsWith('.ts')),
    path.join(root, '../../tsconfig.json')
  )
  const { code } = await bundle('script', [makeSmall(shortNames)])
  return asFunction(useArrows(nameContext(code)))
}

const [full, small] = await Promise.all([
  bundle('full-script').then(({ code }) => asFunction(code)),
  buildSmall()
])

// TypeScript takes a `.d.ts` file here for CommonJS, so the module needs declarations of its own.
const types = './types/hosts/browser/index.js'
const declarations = `import type * as api from '${types}'
export { type BrowserOptions, exec, type ExecRequest, process, reboot, run } from '${types}'
declare const xfscss: Pick<typeof api, 'exec' | 'process' | 'reboot' | 'run'>
export default xfscss
`

const outputs = {
  'browser.js': asScript(small),
  'browser.mjs': asModule(small),
  'browser.full.js': asScript(full),
  'browser.d.mts': declarations
}
await mkdir(path.join(root, 'dist'), { recursive: true })
for (const [name, text] of Object.entries(outputs)) await writeFile(path.join(root, 'dist', name), text)
