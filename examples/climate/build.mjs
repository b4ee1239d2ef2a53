// Writes dist/: the CSS, and the page with each plot's markup in the place of its comment.
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { compile } from 'postcss-fscss'

const beside = name => fileURLToPath(new URL(name, import.meta.url))

const from = beside('climate.fscss')
const { css, markup } = await compile(await readFile(from, 'utf8'), { from, strict: true })
const page = await readFile(beside('page.html'), 'utf8')

await mkdir(beside('dist'), { recursive: true })
await writeFile(beside('dist/climate.css'), css)
await writeFile(
  beside('dist/index.html'),
  page.replace(/<!-- (\S+) -->/g, (_, selector) => markup[selector])
)
