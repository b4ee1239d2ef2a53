const { createHash } = require('node:crypto')
const fs = require('node:fs')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const { squeeze } = require('./support/project')
const { importOf, remoteProject } = require('./support/remote')
const { reply, serve } = require('./support/server')

const A = `${importOf('b.fscss')}.a { top: 0 }`
const B = '.b { top: 0 }'
const CHANGED = '.b { top: 1px }'
const sha256 = text => createHash('sha256').update(text).digest('hex')

async function setUp() {
  const server = await serve({ '/a.fscss': A, '/b.fscss': B, '/c.fscss': '.c { top: 0 }' })
  const url = name => `${server.url}/${name}.fscss`
  const project = remoteProject(server, { 'src/in.fscss': importOf(url('a')) })
  project.options.cacheDir = project.path('node_modules/.cache/postcss-fscss')
  const locked = () => JSON.parse(project.read('fscss.lock')).modules
  const clearCache = () => fs.rmSync(project.options.cacheDir, { recursive: true })
  expect(await project.run(['lock'])).toMatchObject({ code: 0, stdout: '' })
  server.requests.length = 0
  return { server, project, url, locked, clearCache }
}

test('the lock holds a version and the hash of every module, nested ones too', async () => {
  const { project, url } = await setUp()
  expect(JSON.parse(project.read('fscss.lock'))).toEqual({
    version: 1,
    modules: { [url('a')]: sha256(A), [url('b')]: sha256(B) }
  })
  expect(project.list()).toEqual(['fscss.lock', 'node_modules', 'src'])
})

test('with a lock and a warm cache there is no request and no waiting', async () => {
  const { project, server, url } = await setUp()
  const from = project.path('src/in.fscss')
  for (const remote of [true, false]) {
    const result = postcss([fscss({ ...project.options, remote })]).process(importOf(url('a')), { from })
    expect(squeeze(result.css)).toBe('.b{top:0}.a{top:0}')
    expect(result.messages).toEqual([expect.objectContaining({ file: project.path('fscss.lock') })])
  }
  expect(server.requests).toEqual([])
})

test('a cold cache is filled with matching content, and other content is an error', async () => {
  const { project, server, url, clearCache } = await setUp()
  clearCache()
  expect((await project.load(url('a'))).css).toBe('.b{top:0}.a{top:0}')
  clearCache()
  server.routes['/b.fscss'] = CHANGED
  await expect(project.load(url('a'))).rejects.toThrow(
    new RegExp(`${url('b')}: its content differs from what .*fscss.lock records.*fscss lock --update`)
  )
  expect(await project.run(['lock'])).toMatchObject({ code: 1, stderr: expect.stringContaining('differs') })
})

test('only --update accepts a change, and the old lock still builds offline', async () => {
  const { project, server, url, locked } = await setUp()
  const oldLock = project.read('fscss.lock')
  server.routes['/b.fscss'] = reply(200, { 'cache-control': 'max-age=600' }, '.b { top: 2px }')
  await project.run(['lock'])
  expect(project.read('fscss.lock')).toBe(oldLock)
  await project.run(['lock', '--update'])
  server.routes['/b.fscss'] = CHANGED
  expect((await project.run(['lock', '--update'])).stderr).toContain(`updated ${url('b')}`)
  expect(locked()[url('b')]).toBe(sha256(CHANGED))
  expect((await project.load(url('b'))).css).toBe('.b{top:1px}')

  await server.stop()
  project.write('fscss.lock', oldLock)
  expect(await project.load(url('b'))).toMatchObject({ css: '.b{top:0}', warnings: [] })
  expect((await project.run(['lock', '--update'])).code).toBe(1)
  expect(project.read('fscss.lock')).toBe(oldLock)
})

test('a URL that the lock lacks is an error until it is added', async () => {
  const { project, server, url, locked } = await setUp()
  await expect(project.load(url('c'))).rejects.toThrow(/not in .*fscss.lock. Run `fscss lock`/)
  expect(server.requests).toEqual([])

  project.write('other.css', importOf(url('c')))
  await project.run(['lock', 'other.css'])
  expect(Object.keys(locked())).toEqual(['a', 'b', 'c'].map(url))
  fs.rmSync(project.path('src/in.fscss'))
  expect((await project.run(['lock'])).stderr).toContain(`removed ${url('a')}`)
  expect(Object.keys(locked())).toEqual([url('c')])
})

test('a partial need not compile alone, but a sheet must', async () => {
  const { project, url, locked } = await setUp()
  project.write('_part.fscss', `${importOf(url('c'))} .p { @mine() }`)
  project.write('main.fscss', '@define mine() { top: 0; } @import "_part.fscss";')
  project.write('node_modules/x/broken.fscss', importOf('./nowhere'))
  expect((await project.run(['lock'])).code).toBe(0)
  expect(locked()).toHaveProperty([url('c')])
  project.write('broken.fscss', importOf('./nowhere'))
  expect(await project.run(['lock'])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('broken.fscss:1')
  })
})

test.each([
  ['postcss.config.js', config => `module.exports = ${config}`],
  ['postcss.config.mjs', config => `export default () => (${config})`],
  ['.postcssrc.json', config => config],
  ['package.json', config => `{ "postcss": ${config} }`]
])('options come from %s', async (file, wrap) => {
  const { project, server, url, locked } = await setUp()
  project.write(
    file,
    wrap(JSON.stringify({ plugins: { 'postcss-fscss': { alias: { '~kit': server.url } } } }))
  )
  project.write('src/in.fscss', importOf('~kit/c.fscss'))
  expect((await project.run(['lock'])).code).toBe(0)
  expect(Object.keys(locked())).toEqual([url('c')])
})

test.each([
  ['<<<<<<< HEAD', /fscss.lock is damaged/],
  ['{ "version": 1, "modules": { "http://a/": "x" } }', /has no SHA-256/],
  ['{ "version": 2 }', /format version 2/]
])('the lock %s is an error, until --update replaces it', async (text, message) => {
  const { project, url } = await setUp()
  project.write('fscss.lock', text)
  await expect(project.load(url('b'))).rejects.toThrow(message)
  expect((await project.run(['lock'])).code).toBe(1)
  expect((await project.run(['lock', '--update'])).code).toBe(0)
  expect((await project.load(url('b'))).css).toBe('.b{top:0}')
})
