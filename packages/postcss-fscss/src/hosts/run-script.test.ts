import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { runScript } from './run-script'

let folder
let dependencies
beforeEach(() => {
  folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'fscss-script-')))
  dependencies = new Set()
})
afterEach(() => rmSync(folder, { recursive: true }))

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
    writeFileSync(path.join(folder, name), text)
  }
}
const run = name => runScript(path.join(folder, name), dependencies)
const watched = () => [...dependencies].map(file => path.relative(folder, file)).sort()

describe.each(['module', 'commonjs'])('in a package of type %s', type => {
  test.each([
    ['theme.js', 'export default { a: 1 }'],
    ['theme.js', 'module.exports = { a: 1 } // done'],
    ['theme.cjs', '#!/usr/bin/env node\nexports.a = 1'],
    ['theme.mjs', 'export const a = 1'],
    [
      'theme.mjs',
      'import { basename } from "node:path"\nexport default { a: basename(import.meta.url).indexOf("h") }'
    ]
  ])('%s: %j', (name, source) => {
    write({ 'package.json': JSON.stringify({ type }), [name]: source })
    expect(run(name)).toEqual({ a: 1 })
  })
})

test('a key called `default` is not a default export', () => {
  write({ 'theme.cjs': 'module.exports = { default: "red", dark: "black" }' })
  expect(run('theme.cjs')).toEqual({ default: 'red', dark: 'black' })
})

test('sees changes in every local file, and watches no package', () => {
  write({
    'theme.mjs':
      'import a from "./a.cjs"; import { b } from "./b"; import p from "pack"; export default [a, b, p]',
    'a.cjs': 'module.exports = require("./c.json")[1]',
    'b.js': 'export const b = "b1"',
    'c.json': '{"1": "c1"}',
    'node_modules/pack/index.js': 'module.exports = "p"'
  })
  expect(run('theme.mjs')).toEqual(['c1', 'b1', 'p'])
  write({ 'b.js': 'export const b = "b2"', 'c.json': '{"1": "c2"}' })
  expect(run('theme.mjs')).toEqual(['c2', 'b2', 'p'])
  expect(watched()).toEqual(['a.cjs', 'b.js', 'c.json', 'theme.mjs'])
})

test.each([
  [{ 'theme.mjs': 'export default { a: await Promise.resolve(1) }' }],
  [{ 'theme.mjs': 'export default { a: await (1) }' }],
  [
    {
      'theme.mjs':
        'import a from "./a.mjs"; import j from "./j.json" with { type: "json" }; export default { a: a * j.n }',
      'a.mjs': 'export default await 1',
      'j.json': '{"n":1}'
    }
  ]
])('top-level await gives a promise: %j', async files => {
  write(files)
  await expect(run('theme.mjs')).resolves.toEqual({ a: 1 })
})

test.each([
  ['export default {\n  a: 1\n  b: 2\n}', /^bad\.js:3:3: This is not valid JavaScript: Unexpected token/],
  ['module.exports = {\n  a: ,\n}', /^bad\.js:2:6: This is not valid JavaScript/],
  ['\nexport default {\n  a: red\n}', /^bad\.js:3: red is not defined/],
  ['\nrequire("./absent")', /^bad\.js(:2)?: Cannot find module '.\/absent'/]
])('places the fault in %j, and still watches the file', (source, message) => {
  write({ 'theme.js': 'module.exports = require("./bad.js")', 'bad.js': source })
  expect(() => run('theme.js')).toThrow(message)
  expect(watched()).toEqual(['bad.js', 'theme.js'])
})
