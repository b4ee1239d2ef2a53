// Usage: npm run bench -- [peers] [maps] [project] [sass] [tokens] [growth] [plots] [cli] [editor]. With none of them, all run.
// `--chart FILE` draws the first. `--row TEXT` keeps only the project's rows that have TEXT in their name.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { drawChart } from './chart.mjs'
import { baseline, CONTENDERS, floor, pluginAlone, stop } from './contenders.mjs'
import { measureEditor } from './editor.mjs'
import { assertEquivalent } from './equivalence.mjs'
import { printTable, timeInTurn } from './measure.mjs'
import { measureProject } from './project.mjs'
import { measureSassImport } from './sass.mjs'
import { measureTokens } from './tokens.mjs'
import { application, components, GROWING, utilities } from './workloads.mjs'

const root = path.join(import.meta.dirname, '..')
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { chart: { type: 'string' }, row: { type: 'string', multiple: true } }
})
const isWanted = part => positionals.length === 0 || positionals.includes(part)
const times = ratio => `${ratio.toFixed(2)}×`

const bootstrapFile = createRequire(import.meta.url).resolve('bootstrap/dist/css/bootstrap.css')
const bootstrap = fs.readFileSync(bootstrapFile, 'utf8').replace(/\/\*# sourceMappingURL.*/, '')
const WORKLOADS = {
  utilities: utilities(),
  components: components(),
  application: application(),
  'plain CSS': { fscss: bootstrap, scss: bootstrap, less: bootstrap, postcss: bootstrap, isPlain: true }
}

async function compare(title, withMap) {
  const results = {}
  const rows = []
  for (const [name, workload] of Object.entries(WORKLOADS)) {
    const css = await CONTENDERS['postcss-fscss'](workload, false)
    const tasks = { baseline: () => baseline(css, withMap), least: () => floor(css, withMap) }
    for (const [contender, compile] of Object.entries(CONTENDERS)) {
      assertEquivalent(`${contender} on ${name}`, await compile(workload, false), css, !workload.isPlain)
      tasks[contender] = () => compile(workload, withMap)
    }
    if (name === 'application') tasks.alone = () => pluginAlone(workload, withMap)
    const {
      baseline: base,
      alone,
      least,
      ...taken
    } = await timeInTurn(tasks, { rounds: withMap ? 11 : 31, warmUp: 5 })
    results[name] = Object.fromEntries(
      Object.entries(taken).map(([contender, time]) => [contender, time / base])
    )
    rows.push([
      name,
      `${base.toFixed(1)} ms`,
      ...Object.values(results[name]).map(times),
      times(least / base)
    ])
    if (alone) rows.push([`${name}, with no syntax set`, '', times(alone / base), '', '', '', '', ''])
  }
  printTable(title, ['Workload', 'Baseline', ...Object.keys(CONTENDERS), 'Lightning CSS'], rows)
  return results
}

function measureGrowth() {
  const rows = Object.entries(GROWING).map(([name, [size]]) => {
    const output = execFileSync(process.execPath, ['--expose-gc', path.join(root, 'bench/growth.mjs'), name])
    const { milliseconds, ratios } = JSON.parse(output)
    return [name, size, `${milliseconds.toFixed(1)} ms`, ...ratios.map(ratio => `${ratio.toFixed(1)}×`)]
  })
  printTable(
    'Ten times the size',
    ['Sheet', 'Small size', 'Small time', 'Time', 'Memory allocated', "Baseline's time"],
    rows
  )
}

async function measureStart() {
  const output = path.join(fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-bench-')), 'out.css')
  const node = (...args) => execFileSync(process.execPath, args, { cwd: root })
  const tasks = {
    postcss: () => node('-e', "require('postcss')"),
    cli: () => node('packages/postcss-fscss/dist/cli.js', 'examples/dashboard/dashboard.fscss', output)
  }
  const { postcss, cli } = await timeInTurn(tasks, { rounds: 61, warmUp: 3 })
  fs.rmSync(path.dirname(output), { recursive: true })
  printTable(
    'The CLI on the example dashboard',
    ['Loading PostCSS', 'CLI', 'Ratio'],
    [[`${postcss.toFixed(0)} ms`, `${cli.toFixed(0)} ms`, times(cli / postcss)]]
  )
}

try {
  console.log(`Node ${process.versions.node}, ${os.cpus()[0].model}, ${os.availableParallelism()} cores`)
  if (isWanted('peers')) {
    const results = await compare('Against other preprocessors', false)
    if (values.chart) fs.writeFileSync(values.chart, drawChart(results))
  }
  if (isWanted('maps')) await compare('With source maps', true)
  if (isWanted('project')) await measureProject(values.row)
  if (isWanted('sass')) await measureSassImport()
  if (isWanted('tokens')) await measureTokens()
  if (isWanted('growth')) measureGrowth()
  if (isWanted('plots'))
    execFileSync(process.execPath, ['--expose-gc', path.join(root, 'bench/plots.mjs')], { stdio: 'inherit' })
  if (isWanted('cli')) await measureStart()
  if (isWanted('editor')) await measureEditor()
} finally {
  stop()
}
