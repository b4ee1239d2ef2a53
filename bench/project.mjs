// Times a project of many small sheets that share a kit and a theme. Each sheet is compiled on its own, from its text.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { baseline, compilerWith, sassEmbeddedAt } from './contenders.mjs'
import { assertEquivalent } from './equivalence.mjs'
import { printTable, timeInTurn } from './measure.mjs'
import { project } from './workloads.mjs'

const THEMES = {
  'a JSON theme': 'theme.json',
  'design tokens': 'brand.tokens.json',
  'a JavaScript theme': 'theme.js'
}

async function compileAll(sheets, compile) {
  const results = []
  for (const [index, text] of sheets.entries()) results.push(await compile(text, `sheet-${index}.module`))
  return results
}

function tasksIn(folder, { fscss, unthemed, scss }) {
  const ours = (sheets, options) => {
    const compile = compilerWith(options)
    return () => compileAll(sheets, (text, name) => compile(text, path.join(folder, `${name}.fscss`)))
  }
  const themed = Object.entries(THEMES).map(([title, file]) => [
    title,
    ours(fscss, { theme: path.join(folder, file) })
  ])
  return {
    'no theme': ours(unthemed, {}),
    'no theme, and a kit of 3,000': ours(
      unthemed.map(text => text.replace('./kit', './large-kit')),
      {}
    ),
    ...Object.fromEntries(themed),
    'sass-embedded': () =>
      compileAll(scss, (text, name) => sassEmbeddedAt(text, path.join(folder, `${name}.scss`)))
  }
}

/** `only` holds parts of the names of the rows to time. With none, all are. */
export async function measureProject(only) {
  const workload = project()
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-bench-')))
  try {
    for (const [name, text] of Object.entries(workload.files)) fs.writeFileSync(path.join(folder, name), text)
    // A file that has only just changed is read again each time, which is not a build's usual case.
    await sleep(200)
    const all = tasksIn(folder, workload)
    const finished = await all['no theme']()
    const rows = Object.entries(all).filter(([name]) => only?.some(part => name.includes(part)) ?? true)
    for (const [name, task] of rows) {
      const results = await task()
      results.forEach((css, index) => assertEquivalent(name, css, finished[index], true))
    }
    const tasks = { baseline: () => compileAll(finished, css => baseline(css, false)) }
    const { baseline: base, ...taken } = await timeInTurn(
      { ...tasks, ...Object.fromEntries(rows) },
      { rounds: 15, warmUp: 3 }
    )
    printTable(
      `A project of ${finished.length} sheets, whose baseline is ${base.toFixed(0)} ms`,
      ['Compiled with', 'Time', 'Ratio'],
      Object.entries(taken).map(([name, time]) => [
        name,
        `${time.toFixed(0)} ms`,
        `${(time / base).toFixed(2)}×`
      ])
    )
  } finally {
    fs.rmSync(folder, { recursive: true })
  }
}
