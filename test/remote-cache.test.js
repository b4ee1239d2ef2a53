const fs = require('node:fs')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const { squeeze } = require('./support/project')
const { importOf, remoteProject } = require('./support/remote')
const { reply, serve } = require('./support/server')

const OLD = '.a { top: 0 }'
const NEW = '.a { top: 1px }'

async function setUp(route) {
  const server = await serve({ '/a.fscss': route })
  const url = `${server.url}/a.fscss`
  return { server, url, project: remoteProject(server, { 'in.fscss': importOf(url) }) }
}

test.each([
  ['etag', 'if-none-match', '"v1"'],
  ['last-modified', 'if-modified-since', 'Mon, 01 Jan 2024 00:00:00 GMT']
])('a copy is revalidated by %s, and updates by itself', async (header, condition, value) => {
  const { project, server, url } = await setUp((request, response) =>
    request.headers[condition] === value
      ? response.writeHead(304).end()
      : response.writeHead(200, { [header]: value }).end(OLD)
  )
  for (let run = 0; run < 3; run++) {
    expect(await project.load(url)).toMatchObject({ css: '.a{top:0}', warnings: [] })
  }
  expect(server.requests.map(request => request.headers[condition])).toEqual([undefined, value, value])
  server.routes['/a.fscss'] = NEW
  expect((await project.load(url)).css).toBe('.a{top:1px}')
})

test('a fresh copy needs no request, and no waiting', async () => {
  const { project, server, url } = await setUp(reply(200, { 'cache-control': 'max-age=600' }, OLD))
  await project.load(url)
  const { css } = postcss([fscss(project.options)]).process(importOf(url), { from: project.path('in.fscss') })
  expect(squeeze(css)).toBe('.a{top:0}')
  expect(server.requests).toHaveLength(1)
})

test.each([
  [{ 'cache-control': 'max-age=600, no-cache' }],
  [{ 'cache-control': 'no-store' }],
  [{ 'cache-control': 'max-age=600', age: '700' }],
  [{ expires: 'Mon, 01 Jan 2024 00:00:00 GMT' }]
])('%j is not fresh', async headers => {
  const { project, server, url } = await setUp(reply(200, headers, OLD))
  await project.load(url)
  server.routes['/a.fscss'] = NEW
  expect((await project.load(url)).css).toBe('.a{top:1px}')
})

test('a 304 renews the lifetime', async () => {
  const { project, server, url } = await setUp(reply(200, { etag: '"v1"' }, OLD))
  await project.load(url)
  server.routes['/a.fscss'] = reply(304, { 'cache-control': 'max-age=600' })
  await project.load(url)
  expect((await project.load(url)).css).toBe('.a{top:0}')
  expect(server.requests).toHaveLength(2)
})

test('a moving redirect is followed again, though its target is fresh', async () => {
  const { project, server, url } = await setUp(reply(302, { location: '/v1.fscss' }))
  server.routes['/v1.fscss'] = reply(200, { 'cache-control': 'max-age=600' }, OLD)
  await project.load(url)
  Object.assign(server.routes, { '/a.fscss': reply(302, { location: '/v2.fscss' }), '/v2.fscss': NEW })
  expect((await project.load(url)).css).toBe('.a{top:1px}')
})

test('with the server gone, a warm cache gives a warning and a cold one an error', async () => {
  const { project, server, url } = await setUp(OLD)
  await project.load(url)
  await server.stop()
  expect(await project.load(url)).toMatchObject({
    css: '.a{top:0}',
    warnings: [expect.stringContaining(`cached copy of ${url}`)]
  })
  await expect(project.load(url, { cacheDir: project.path('cold') })).rejects.toThrow(
    new RegExp(`Cannot load ${url}: .*ECONNREFUSED`)
  )
})

test('a copy stands in for a broken server, but not for a file that was removed', async () => {
  const { project, server, url } = await setUp(OLD)
  await project.load(url)
  server.routes['/a.fscss'] = reply(500)
  expect((await project.load(url)).warnings).toEqual([expect.stringContaining('500')])
  server.routes['/a.fscss'] = reply(404)
  await expect(project.load(url)).rejects.toThrow('404')
})

test.each([
  ['emptied', () => ''],
  ['cut short', entry => entry.slice(0, -3)],
  ['changed in its body', entry => entry.replace('top: 0', 'top: 9')],
  ['changed in its head', entry => entry.replace('"redirects":[]', '"redirects":7')],
  ['overwritten', () => 'null\n']
])('an entry that was %s is fetched again', async (_, damage) => {
  const { project, server, url } = await setUp(
    reply(200, { 'cache-control': 'max-age=600', etag: '"v1"' }, OLD)
  )
  await project.load(url)
  const [entry] = project.list('cache')
  project.write(`cache/${entry}`, damage(project.read(`cache/${entry}`)))
  expect(await project.load(url)).toMatchObject({ css: '.a{top:0}', warnings: [] })
  await project.load(url)
  expect(server.requests.map(request => request.headers['if-none-match'])).toEqual([undefined, undefined])
})

test('a cache that cannot be written is only a warning', async () => {
  const { project, url } = await setUp(OLD)
  project.write('cache', 'a file')
  expect(await project.load(url)).toMatchObject({
    css: '.a{top:0}',
    warnings: [expect.stringContaining('was not cached')]
  })
})

test('a lower size limit holds for a cached copy', async () => {
  const { project, url } = await setUp(reply(200, { 'cache-control': 'max-age=600' }, OLD.padEnd(600)))
  await project.load(url)
  await expect(project.load(url, { limits: { bytes: 1000 } })).rejects.toThrow('limits.bytes')
})

test('two processes fill one cache at once', async () => {
  const body = `/*${'x'.repeat(2_000_000)}*/\n${OLD}`
  const held = []
  const { project, server } = await setUp((request, response) => {
    held.push(response)
    if (held.length < 2) return
    for (const each of held) each.writeHead(200, { 'cache-control': 'max-age=600' }).end(body)
  })
  const runs = await Promise.all(['1.css', '2.css'].map(output => project.run(['in.fscss', output])))
  await server.stop()
  runs.push(await project.run(['in.fscss', '3.css']))
  expect(runs).toEqual(Array(3).fill({ code: 0, stdout: '', stderr: '' }))
  for (const output of ['1.css', '2.css', '3.css'])
    expect(squeeze(project.read(output)) === squeeze(body)).toBe(true)
  expect(fs.readdirSync(project.path('node_modules/.cache/postcss-fscss'))).toHaveLength(1)
})
