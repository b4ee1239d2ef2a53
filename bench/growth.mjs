// Measures one growing sheet at two sizes, in a process of its own. Usage: node --expose-gc growth.mjs NAME
import fs from 'node:fs'
import { createRequire } from 'node:module'
import os from 'node:os'
import path from 'node:path'
import fscss from 'postcss-fscss'
import { allocatedBy, timeInTurn } from './measure.mjs'
import { GROWING } from './workloads.mjs'

const FACTOR = 10
const postcss = createRequire(new URL('..', import.meta.url))('postcss')
const name = process.argv[2]
const [size, write] = GROWING[name]
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-bench-'))
for (let n = 1; name === 'many imports' && n <= size * FACTOR; n++) {
  fs.writeFileSync(path.join(folder, `m${n}.fscss`), `@define m${n}() { top: ${n}px; }\n.m${n} { left: 0 }\n`)
}

const compile = source => fscss.compile(source, { from: path.join(folder, 'in.fscss') })
const reprint = css => postcss.parse(css).toString()

/** The small size runs ten times, so that it pays its share of garbage collection too. */
async function timeGrowth(run, small, large) {
  const repeated = async () => {
    for (let count = 0; count < FACTOR; count++) await run(small)
  }
  const times = await timeInTurn({ repeated, once: () => run(large) }, { rounds: 11, warmUp: 2 })
  return { small: times.repeated / FACTOR, ratio: (times.once / times.repeated) * FACTOR }
}

const [small, large] = [write(size), write(size * FACTOR)]
const time = await timeGrowth(compile, small, large)
const memory = (await allocatedBy(() => compile(large))) / (await allocatedBy(() => compile(small)))
const baseline = await timeGrowth(reprint, (await compile(small)).css, (await compile(large)).css)
fs.rmSync(folder, { recursive: true })
console.log(JSON.stringify({ milliseconds: time.small, ratios: [time.ratio, memory, baseline.ratio] }))
