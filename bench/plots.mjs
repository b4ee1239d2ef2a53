// Times plots of long files beside Papa Parse reading them. Usage: node --expose-gc bench/plots.mjs
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import { gzipSync } from 'node:zlib'
import fscss from 'postcss-fscss'
import { allocatedBy, printTable, timeInTurn } from './measure.mjs'

const papa = createRequire(new URL('..', import.meta.url))('papaparse')
const [SMALL, LARGE] = [10_000, 100_000]
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-bench-'))

let state = 1
const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
const value = row => (100 + 40 * Math.sin(row / 900) + 20 * random()).toFixed(2)
const day = row => new Date(row * 86_400_000).toISOString().slice(0, 10)
const hour = row => new Date(row * 3_600_000).toISOString()

/** The header, a row, and the plot's arguments. */
const PLOTS = {
  'a line by number': ['step,loss', row => `${row},${value(row)}`, 'x: step, y: loss'],
  'a line by date': ['date,price', row => `${day(row)},${value(row)}`, 'x: date, y: price'],
  'a line by time, with gaps': [
    'time,load',
    row => `${hour(row)},${row % 97 ? value(row) : 'NA'}`,
    'x: time, y: load'
  ],
  'four stacked areas': [
    'date,region,sales',
    row => `${day(row >> 2)},${['North', 'South', 'East', 'West'][row % 4]},${value(row)}`,
    'x: date, y: sales, by: region, mark: area, layout: stacked'
  ],
  dots: ['weight,height', row => `${value(row * 7)},${value(row)}`, 'x: weight, y: height, mark: dot']
}

function prepare([header, row, plot], rows) {
  const file = path.join(folder, `${rows}.csv`)
  fs.writeFileSync(file, [header, ...Array.from({ length: rows }, (_, index) => row(index))].join('\n'))
  const source = `@import((*) from st-core) @st-plot(.plot, "./${rows}.csv", ${plot})`
  return {
    compile: () => fscss.compile(source, { from: path.join(folder, 'in.fscss'), strict: true }),
    split: () => papa.parse(fs.readFileSync(file, 'utf8')),
    read: () => papa.parse(fs.readFileSync(file, 'utf8'), { header: true, dynamicTyping: true })
  }
}

const times = ratio => `${ratio.toFixed(1)}×`
const rows = []
for (const [name, plot] of Object.entries(PLOTS)) {
  const [small, large] = [prepare(plot, SMALL), prepare(plot, LARGE)]
  const taken = await timeInTurn({ ...large, small: small.compile }, { rounds: 11, warmUp: 3 })
  rows.push([
    name,
    `${taken.compile.toFixed(0)} ms`,
    times(taken.compile / taken.read),
    times(taken.compile / taken.split),
    times(taken.compile / taken.small),
    times((await allocatedBy(large.compile)) / (await allocatedBy(small.compile))),
    `${(gzipSync((await large.compile()).css).length / 1000).toFixed(1)} KB`
  ])
}
fs.rmSync(folder, { recursive: true })
printTable(
  'A plot of 100,000 rows',
  [
    'Plot',
    'Time',
    'To Papa Parse, typed rows',
    'To Papa Parse, strings only',
    'Time, to 10,000 rows',
    'Memory allocated, to 10,000 rows',
    'CSS, gzipped'
  ],
  rows
)
