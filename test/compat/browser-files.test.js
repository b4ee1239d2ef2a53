// Pages name these files by their paths. What they do to a page is tested in test/e2e/browser.
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const vm = require('node:vm')
const { createProject, squeeze } = require('../support/project')

const PACKAGES = path.join(__dirname, '../../packages')
const API = Object.fromEntries(['process', 'run', 'reboot', 'exec'].map(name => [name, 'function']))

const typesOf = object =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, typeof value]))

/** Runs a script as a worker would, and gives the globals that it adds. */
function globalsOf(file) {
  const given = { URL, TextDecoder, TextEncoder, console, performance }
  const scope = vm.createContext({ ...given })
  vm.runInContext(fs.readFileSync(path.join(PACKAGES, file), 'utf8'), scope)
  return Object.fromEntries(Object.entries(scope).filter(([name]) => !(name in given)))
}

test.each(['browser.js', 'browser.full.js'])('%s sets `xfscss` and no other global', async name => {
  const { xfscss, ...others } = globalsOf(`postcss-fscss/dist/${name}`)
  expect(others).toEqual({})
  expect(typesOf(xfscss)).toMatchObject(API)
  const css = await xfscss.process('@import((*) from st-core)\n.a { @st-chart-points(25) }')
  expect(squeeze(css)).toContain('--st-p1:75%')
})

test('browser.full.js holds themes', async () => {
  const { xfscss } = globalsOf('postcss-fscss/dist/browser.full.js')
  expect(squeeze(await xfscss.process('.a { gap: theme(gap) }', { theme: { gap: '1px' } }))).toBe(
    '.a{gap:1px}'
  )
})

test('client.global.js sets `stCore`', () => {
  expect(typesOf(globalsOf('st-core/dist/client.global.js').stCore)).toMatchObject({
    chartStyle: 'function',
    setChartData: 'function'
  })
})

test.each([
  ['postcss-fscss/dist/browser.mjs', 'process'],
  ['st-core/dist/client.mjs', 'setChartData']
])('a copy of %s loads by itself', (file, name) => {
  const { root } = createProject({ 'copy.mjs': fs.readFileSync(path.join(PACKAGES, file)) })
  const script = `import('./copy.mjs').then(copy => console.log(typeof copy.${name}))`
  expect(execFileSync(process.execPath, ['-e', script], { cwd: root, encoding: 'utf8' })).toBe('function\n')
})
