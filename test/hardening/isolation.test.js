const { execFileSync } = require('node:child_process')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const syntax = require('postcss-fscss/syntax')
const { createProject } = require('../support/project')

const LIBRARY =
  '$config: (gap: 0) !default; @arr seen[] @define card(n) { @arr.seen!+[@use(n)] order: @arr.seen!.list; gap: get(gap); }'

function sheet(n) {
  const theme = n % 2 ? '@import "theme.mjs";' : `$theme: (ink: #${n}00);`
  const mistake = n % 7 === 0 ? '.b { @missing() }' : ''
  return `${theme} @use "library"; @library.set((gap: ${n}px)) str(label${n}, "top: ${n}px;")
    .a { @library.card(${n}) label${n}; color: theme(ink); z-index: @random([1, 2, 3, 4]) } ${mistake}`
}

test('fifty compiles at once on one plugin give what each gives alone', async () => {
  // Top-level await makes every other compile wait, so that they overlap.
  const project = createProject({
    'library.fscss': LIBRARY,
    'theme.mjs': 'export default await new Promise(done => setTimeout(done, 5, { ink: "teal" }))'
  })
  const run = (processor, n) =>
    processor.process(sheet(n), { from: project.path(`${n}.fscss`), syntax }).then(
      ({ css }) => css,
      error => error.reason
    )
  const numbers = Array.from({ length: 50 }, (_, index) => index + 1)
  const alone = []
  for (const n of numbers) alone.push(await run(postcss([fscss()]), n))
  const shared = postcss([fscss()])
  expect(await Promise.all(numbers.map(n => run(shared, n)))).toEqual(alone)
  expect(alone[0]).toMatch(/order: 1;\s+gap: 1px;\s+top: 1px;\s+color: teal/)
  expect(alone[6]).toMatch(/Unknown define `missing`/)
})

test('a thousand compiles in a row do not grow memory', () => {
  const project = createProject({ 'library.fscss': LIBRARY })
  const script = `
    const processor = require('postcss')([require('postcss-fscss')()])
    const syntax = require('postcss-fscss/syntax')
    const sheet = ${sheet}
    const heapAfter = (first, count) => {
      for (let n = first; n < first + count; n++) {
        const padding = '/*' + String(n).repeat(2000) + '*/'
        processor.process(sheet(n * 14 + 2) + padding, { from: process.argv[1] + n + '.fscss', syntax }).css
      }
      gc()
      return process.memoryUsage().heapUsed
    }
    const warm = heapAfter(0, 500)
    console.log(heapAfter(500, 1000) - warm)`
  const growth = execFileSync(process.execPath, ['--expose-gc', '-e', script, project.path('in')], {
    cwd: __dirname
  })
  // Keeping each sheet's text alone would take more than 6 MB.
  expect(Number(growth)).toBeLessThan(1_500_000)
})
