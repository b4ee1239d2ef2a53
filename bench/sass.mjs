// Times a sheet that only imports a Sass file, beside a warm Sass on that file and PostCSS's parse of what it gives.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import fscss from 'postcss-fscss'
import syntax from 'postcss-fscss/syntax'
import { assertEquivalent } from './equivalence.mjs'
import { printTable, timeInTurn } from './measure.mjs'
import { application, components, utilities } from './workloads.mjs'

const require = createRequire(import.meta.url)
const postcss = createRequire(new URL('..', import.meta.url))('postcss')

const FILES = {
  utilities: utilities().scss,
  components: components().scss,
  application: application().scss,
  Bulma: `@use ${JSON.stringify(require.resolve('bulma/bulma.scss').replaceAll('\\', '/'))};`,
  'one component': components(1).scss
}

async function measure(name, folder) {
  // The import finds this same copy, as its project's.
  fs.mkdirSync(path.join(folder, 'node_modules'), { recursive: true })
  fs.symlinkSync(
    path.join(import.meta.dirname, 'node_modules', name),
    path.join(folder, 'node_modules', name),
    'junction'
  )
  const sass = require(name)
  const compiler = sass.initCompiler()
  const processor = postcss([fscss()])
  const [file, from] = ['legacy.scss', 'app.fscss'].map(each => path.join(folder, each))
  const rows = []
  try {
    for (const [title, text] of Object.entries(FILES)) {
      if (title === 'Bulma' && name === 'sass') continue
      fs.writeFileSync(file, text)
      const alone = () =>
        postcss.parse(compiler.compile(file, { logger: sass.Logger.silent }).css, { from: file })
      const imported = () => processor.process('@import "./legacy.scss";', { from, syntax, map: false })
      assertEquivalent(
        title,
        imported().css,
        alone()
          .toString()
          .replace(/^@charset.*/, ''),
        true
      )
      // PostCSS always prints a result, so the third task shows what that alone adds.
      const tasks = { alone, imported: () => imported().css, printed: () => alone().toString() }
      const taken = await timeInTurn(tasks, { rounds: title === 'Bulma' ? 5 : 15, warmUp: 2 })
      const ratio = base => `${(taken.imported / base).toFixed(2)}×`
      rows.push([
        name,
        title,
        `${taken.alone.toFixed(1)} ms`,
        `${taken.imported.toFixed(1)} ms`,
        ratio(taken.alone),
        ratio(taken.printed)
      ])
    }
  } finally {
    compiler.dispose()
  }
  return rows
}

export async function measureSassImport() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-bench-')))
  try {
    const rows = []
    for (const name of ['sass-embedded', 'sass']) rows.push(...(await measure(name, path.join(folder, name))))
    printTable(
      'Importing a Sass file',
      ['Sass', 'File', 'Sass and a parse', 'Imported', 'Ratio', 'With printing on both sides'],
      rows
    )
  } finally {
    fs.rmSync(folder, { recursive: true })
  }
}
