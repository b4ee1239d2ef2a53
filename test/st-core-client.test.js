const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { gzipSync } = require('node:zlib')
const { compile } = require('postcss-fscss')
const { chartStyle } = require('st-core/client')

test('chartStyle gives the variables of the data contract', () => {
  expect(chartStyle([20, 75.5])).toEqual({ '--st-p1': '80%', '--st-p2': '24.5%' })
  expect(chartStyle(new Float64Array([-1, 3]), { min: 'auto' })).toEqual({
    '--st-p1': '100%',
    '--st-p2': '0%',
    '--st-zero': '75%'
  })
  expect(chartStyle([], { max: 'auto' })).toEqual({})
})

test.each([{ max: 'auto' }, { min: 'auto', max: 'auto' }, { min: -7, max: 900 }])(
  'chartStyle agrees with the compiler for %j',
  async scale => {
    const values = [12, 340.5, 77]
    const pairs = object => Object.entries(object).map(([name, value]) => `${name}: ${value}`)
    const source = `@import((*) from st-core) @arr d[${values}] .a { @st-chart-points(d, ${pairs(scale).join(', ')}) }`
    const { css } = await compile(source, { from: 'a.fscss' })
    expect(pairs(chartStyle(values, scale))).toEqual(css.match(/--st-[^%]+%/g))
  }
)

test.each([NaN, Infinity, null, undefined, '', '3'])('chartStyle rejects the value %p', value => {
  expect(() => chartStyle([1, value])).toThrow('Value 2 is not a finite number')
})

test('the client can be imported by name from an ES module', () => {
  const script = "import { chartStyle } from 'st-core/client'; console.log(chartStyle([1])['--st-p1'])"
  const options = { cwd: __dirname, encoding: 'utf8' }
  expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe('99%\n')
})

test.each(['client.js', 'client.mjs', 'client.global.js'])('%s is under 1 KB gzipped', name => {
  const file = path.join(path.dirname(require.resolve('st-core')), name)
  expect(gzipSync(fs.readFileSync(file)).length).toBeLessThan(1000)
})
