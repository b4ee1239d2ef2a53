// Measures one growing sheet at one size, in a process of its own. Usage: node --expose-gc growth.mjs NAME FACTOR
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import v8 from 'node:v8'
import fscss from 'postcss-fscss'
import { timeInTurn } from './measure.mjs'
import { GROWING } from './workloads.mjs'

const [name, factor] = process.argv.slice(2)
const [smallSize, write] = GROWING[name]
const size = smallSize * Number(factor)
const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-bench-'))
for (let n = 1; name === 'many imports' && n <= size; n++) {
  fs.writeFileSync(path.join(folder, `m${n}.fscss`), `@define m${n}() { top: ${n}px; }\n.m${n} { left: 0 }\n`)
}
const source = write(size)
const compile = () => fscss.compile(source, { from: path.join(folder, 'in.fscss') })

// Both sizes do the same work in all, so that both run equally warm and pay their share of garbage collection.
const batch = async () => {
  for (let count = 0; count < 10 / Number(factor); count++) await compile()
}
const { batch: milliseconds } = await timeInTurn({ batch }, { rounds: 7, warmUp: 2 })

globalThis.gc()
const profiler = new v8.GCProfiler()
profiler.start()
const before = v8.getHeapStatistics().used_heap_size
await compile()
const after = v8.getHeapStatistics().used_heap_size
const usedBy = state => state.heapStatistics.usedHeapSize
const collected = profiler
  .stop()
  .statistics.reduce((sum, { beforeGC, afterGC }) => sum + usedBy(beforeGC) - usedBy(afterGC), 0)

fs.rmSync(folder, { recursive: true })
console.log(
  JSON.stringify({ milliseconds: (milliseconds * Number(factor)) / 10, bytes: after - before + collected })
)
