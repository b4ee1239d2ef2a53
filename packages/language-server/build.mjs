// Bundles the server with all that it needs, so that dist/ runs by itself: from npm, or inside an editor's extension.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { noticesOf } from '../../scripts/notices.mjs'

const here = path.dirname(fileURLToPath(import.meta.url))
const dist = path.join(here, 'dist')

/** The code that downloads modules is left out, as the server only ever reads their cache. */
const withoutDownloads = {
  name: 'without-downloads',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/(?:download|in-place)$/ }, ({ path: specifier, resolveDir }) =>
      path.basename(resolveDir) === 'remote' ? { path: specifier, external: true } : undefined
    )
  }
}

/** Its transpiler is large and seldom needed, so it is one file that the compiler and its worker load late. */
const withJitiApart = {
  name: 'with-jiti-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /^jiti$/ }, ({ kind }) =>
      kind === 'entry-point' ? undefined : { path: './jiti.js', external: true }
    )
  }
}

fs.rmSync(dist, { recursive: true, force: true })
const { metafile } = await build({
  entryPoints: {
    server: './src/node/server.ts',
    compiler: './src/compiler/main.ts',
    'script-worker': '../postcss-fscss/src/hosts/script-worker.ts',
    jiti: '../../node_modules/jiti/lib/jiti.cjs'
  },
  absWorkingDir: here,
  outdir: dist,
  bundle: true,
  platform: 'node',
  target: 'node20',
  // The UMD builds of VS Code's libraries hide their imports from a bundler.
  alias: { 'vscode-css-languageservice': 'vscode-css-languageservice/lib/esm/cssLanguageService.js' },
  conditions: ['module'],
  metafile: true,
  plugins: [withoutDownloads, withJitiApart]
})

fs.writeFileSync(path.join(dist, 'THIRD-PARTY-NOTICES.txt'), noticesOf([metafile], here))
