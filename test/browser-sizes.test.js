const fs = require('node:fs')
const path = require('node:path')
const { gzipSync } = require('node:zlib')

const read = file => fs.readFileSync(path.join(__dirname, '..', file))
const DIST = 'packages/postcss-fscss/dist'

test.each(['browser.js', 'browser.mjs', 'browser.full.js'])(
  'the manual gives the size of %s, within 5%',
  name => {
    const row = String(read('docs/browser.md'))
      .split('\n')
      .find(line => line.startsWith(`| \`${name}\``))
    const documented = Number(/(\d+) KB/.exec(row)[1])
    const size = gzipSync(read(`${DIST}/${name}`)).length / 1000
    expect(size).toBeGreaterThan(documented * 0.95)
    expect(size).toBeLessThan(documented * 1.05)
  }
)

test('the licences of what the scripts hold are beside them', () => {
  expect(String(read(`${DIST}/browser.LICENSES.txt`))).toMatch(/^postcss \S+ \(MIT\)\n\nThe MIT License/m)
})
