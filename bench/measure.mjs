import v8 from 'node:v8'

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
}

/**
 * Times each task once per round, in an order that rotates, so that drift in the machine touches all alike.
 * Gives each one's median in milliseconds.
 */
export async function timeInTurn(tasks, { rounds, warmUp }) {
  const entries = Object.entries(tasks)
  const times = new Map(entries.map(([name]) => [name, []]))
  for (let round = -warmUp; round < rounds; round++) {
    for (let turn = 0; turn < entries.length; turn++) {
      const [name, task] = entries[(round + warmUp + turn) % entries.length]
      const start = performance.now()
      await task()
      if (round >= 0) times.get(name).push(performance.now() - start)
    }
  }
  return Object.fromEntries([...times].map(([name, taken]) => [name, median(taken)]))
}

export async function allocatedBy(task) {
  globalThis.gc?.()
  const profiler = new v8.GCProfiler()
  profiler.start()
  let bytes = -v8.getHeapStatistics().used_heap_size
  await task()
  bytes += v8.getHeapStatistics().used_heap_size
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
  }
  return bytes
}

export function printTable(title, header, rows) {
  console.log(`\n## ${title}\n`)
  for (const row of [header, header.map(() => '---'), ...rows]) console.log(`| ${row.join(' | ')} |`)
}
