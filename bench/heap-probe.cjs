// Loaded into each process of the language server. On SIGUSR2 it collects garbage and writes down the heap's size.
const fs = require('node:fs')
const path = require('node:path')

const file = path.join(process.env.HEAP_PROBE_FOLDER, String(process.pid))
fs.writeFileSync(file, '')
process.on('SIGUSR2', () => {
  globalThis.gc()
  fs.writeFileSync(file, String(process.memoryUsage().heapUsed))
})
