// Puts into dist/ all that the extension runs: its own bundle, and the built language server.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { noticesOf } from '../../scripts/notices.mjs'

const here = path.dirname(fileURLToPath(import.meta.url))
const dist = path.join(here, 'dist')

fs.rmSync(dist, { recursive: true, force: true })
const { metafile } = await build({
  entryPoints: ['src/extension.ts'],
  absWorkingDir: here,
  outdir: dist,
  bundle: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
  metafile: true
})
fs.writeFileSync(path.join(dist, 'THIRD-PARTY-NOTICES.txt'), noticesOf([metafile], here))
fs.cpSync(path.join(here, '../language-server/dist'), path.join(dist, 'server'), { recursive: true })
