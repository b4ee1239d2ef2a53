// The tables of the language, error and plain CSS tests go through the small script too.
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { gzipSync } = require('node:zlib')
const fc = require('fast-check')
const library = require('st-core')
const { choices, fscssSheet, HELPERS, layOut, validCss } = require('./hardening/arbitraries')
const { compareScripts, DIST, expectSameInBrowser } = require('./support/browser-scripts')

const read = file => fs.readFileSync(path.join(__dirname, '..', file), 'utf8')

test.each([
  ['browser.js', 60_000],
  ['browser.mjs', 60_000],
  ['browser.full.js', 145_000]
])('%s is at most %d bytes gzipped', (name, most) => {
  expect(gzipSync(fs.readFileSync(path.join(DIST, name))).length).toBeLessThanOrEqual(most)
})

test('generated sheets compile as with the real PostCSS', async () => {
  const laidOut = fc.tuple(fscssSheet, choices).map(([sheet, layout]) => layOut(sheet, layout))
  const options = { libraries: { helpers: HELPERS } }
  await fc.assert(
    fc.asyncProperty(fc.oneof(validCss, laidOut), text =>
      /@bp|theme\(/.test(text)
        ? compareScripts(text, options).then(() => true)
        : expectSameInBrowser(text, options)
    ),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) }
  )
})

const CASES = 'node_modules/postcss-parser-tests/cases'
const cases = fs.readdirSync(path.join(__dirname, '..', CASES)).filter(name => name.endsWith('.css'))

test.each(cases)("PostCSS's parser test %s, beside FSCSS and as a mixin's result", async name => {
  const css = read(`${CASES}/${name}`)
  await expectSameInBrowser(`.a { px: 0 }\n${css}`)
  const mixins = { raw: { parameters: [], render: () => css } }
  await expectSameInBrowser('@import((raw) from kit)\n.a { @raw() }', { libraries: { kit: { mixins } } })
})

const defines = [...library.source.matchAll(/^@define (st-[\w-]+)\((.*)\)/gm)].map(match => match.slice(1))

test.each(defines)('st-core gives the same CSS for %s', (name, parameters) => {
  const values = /\bp:/.test(parameters) ? 'p: values' : ''
  const call = /width/.test(name) ? `.a { @${name}() }` : `@${name}(${values})`
  return expectSameInBrowser(`@import((*) from st-core)\n@arr values[10, 70, 35, 90]\n${call}`)
})

test.each([
  ['the dashboard', read('examples/dashboard/dashboard.fscss')],
  ['spacing-utils', '@import((*) from spacing-utils)\n@margin-util()'],
  ['`@use`', '@use "kit" as k with ($gap: 2px);\n.a { @k.pad() }'],
  ['an `@import` below our output', '$a: 1;\n@import "plain.css";\n.a { top: $a }'],
  ['deep nesting', `${'a{'.repeat(5000)}${'}'.repeat(5000)}`]
])('%s needs only the small script', (_, source) => {
  const kit = { source: '$gap: 1px !default; @define pad() { px: $gap }' }
  return expectSameInBrowser(source, { libraries: { kit } })
})

test.each([
  '$sizes: (a: 1px); .a { top: map-get($sizes, a) }',
  '.a { top: theme(gap) }',
  '.a { @bp(md) { top: 0 } }',
  '@layer a; $b: 1; @import "plain.css";',
  '@media print { @import((*) from fonts) }'
])('%s asks for the full script', async source => {
  const fonts = { source: '@import url(https://fonts.test/a.css);' }
  expect(await compareScripts(source, { libraries: { fonts } })).toBe(true)
})

test("an error prints with PostCSS's code frame", () => {
  const script = name => `require(${JSON.stringify(path.join(DIST, name))})
    .process('${'\\n'.repeat(8)}\\t.a { @b() }\\n.c {}').catch(error => console.log(String(error)))`
  const [small, full] = ['browser.js', 'browser.full.js'].map(name =>
    execFileSync(process.execPath, ['-e', script(name)], { encoding: 'utf8' })
  )
  expect(small).toContain('>  9 | \t.a { @b() }\n     | \t     ^')
  expect(small).toBe(full)
})
