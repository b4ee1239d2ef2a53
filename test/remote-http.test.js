// What real servers send, beyond the ordinary.
const { createHash } = require('node:crypto')
const zlib = require('node:zlib')
const { importOf, remoteProject } = require('./support/remote')
const { reply, serve } = require('./support/server')

const RULE = '.a { top: 0 }\n'
const CSS = '.a{top:0}'

async function setUp(route, others) {
  const server = await serve({ '/a.fscss': route, ...others })
  const url = `${server.url}/a.fscss`
  return { server, url, project: remoteProject(server, { 'in.fscss': importOf(url) }) }
}

/** Writes the bytes of a response, and closes the connection. */
function raw(head, body = '') {
  return ({ socket }) =>
    socket.end(Buffer.concat([`HTTP/1.1 ${head}\r\n\r\n`, body].map(part => Buffer.from(part))))
}

describe('a body that is cut short', () => {
  const half = zlib.gzipSync(RULE.repeat(50)).subarray(0, 30)

  test.each([
    ['of its Content-Length', raw('200 OK\r\nContent-Length: 500', RULE), 'closed before the end'],
    [
      'between chunks',
      raw('200 OK\r\nTransfer-Encoding: Chunked', `e\r\n${RULE}\r\n`),
      'closed before the end'
    ],
    ['in a gzip stream of no stated length', raw('200 OK\r\nContent-Encoding: gzip', half), 'damaged']
  ])('%s is a network error, with no timeout', async (_, route, cause) => {
    const { project, server, url } = await setUp(route)
    await expect(project.load(url)).rejects.toThrow(new RegExp(`${cause}.*3 attempts`))
    server.routes['/a.fscss'] = (request, response, nth) => (nth > 4 ? response.end(RULE) : route(request))
    expect(await project.load(url)).toMatchObject({ css: CSS, warnings: [] })
  })
})

test.each([
  ['GZIP', zlib.gzipSync(RULE)],
  ['Deflate', zlib.deflateSync(RULE)],
  ['deflate', zlib.deflateRawSync(RULE)],
  ['gzip, BR', zlib.brotliCompressSync(zlib.gzipSync(RULE))],
  ['identity', RULE],
  ['utf-8', RULE]
])('Content-Encoding: %s', async (coding, body) => {
  const { project, url } = await setUp(reply(200, { 'content-encoding': coding }, body))
  expect((await project.load(url)).css).toBe(CSS)
})

describe('the charset of Content-Type', () => {
  const rule = text => `.a { content: "${text}" }`

  test.each([
    ['text/css; charset=windows-1251', Buffer.from(rule('\xe4\xe0'), 'latin1'), 'да'],
    ['Text/CSS;Charset="Shift_JIS"', Buffer.from(rule('\x93\xfa'), 'latin1'), '日'],
    ['text/css; charset=koi8-r', Buffer.from(`\uFEFF${rule('é')}`), 'é'],
    ['text/css; charset=koi8-r', Buffer.from(`\uFEFF${rule('é')}`, 'utf16le'), 'é'],
    ['text/css; charset=binary', Buffer.from(rule('é')), 'é']
  ])('%s, in a download and in its revalidated copy (%#)', async (type, body, text) => {
    const { project, server, url } = await setUp(reply(200, { 'content-type': type, etag: '"1"' }, body))
    expect((await project.load(url)).css).toBe(`.a{content:"${text}"}`)
    server.routes['/a.fscss'] = reply(304, { 'content-type': 'text/plain; charset=iso-8859-2' })
    expect((await project.load(url)).css).toBe(`.a{content:"${text}"}`)
  })

  test('comes before @charset, and does not change the hash in the lock', async () => {
    const body = Buffer.from(`@charset "iso-8859-2";${rule('\xe4')}`, 'latin1')
    const { project, url } = await setUp(reply(200, { 'content-type': 'text/css; charset=cp1251' }, body))
    project.write('fscss.config.json', '{ "cacheDir": "cache" }')
    await project.run(['lock'])
    expect(project.read('fscss.lock')).toContain(createHash('sha256').update(body).digest('hex'))
    expect((await project.load(url)).css).toContain('"д"')
  })
})

test.each(['/thème/日.fscss', '/th%C3%A8me/%E6%97%A5.fscss'])('Location: %s is followed', async location => {
  const { project, url } = await setUp(raw(`302 Found\r\nLOCATION: ${location}\r\nContent-Length: 0`), {
    '/th%C3%A8me/%E6%97%A5.fscss': RULE
  })
  expect((await project.load(url)).css).toBe(CSS)
})

describe('freshness', () => {
  const inSeconds = seconds => new Date(Date.now() + seconds * 1000).toUTCString()

  test.each([
    [{ 'cache-control': 'Public, MAX-AGE=600' }, true],
    [{ 'cache-control': 'max-age="600"', age: '100', date: inSeconds(-100) }, true],
    [{ 'cache-control': 'max-age=600', expires: '0' }, true],
    [{ expires: inSeconds(600) }, true],
    [{ expires: 'Sun Nov  6 08:49:37 2095' }, true],
    [{ 'cache-control': 'max-age=600, No-Cache' }, false],
    [{ 'cache-control': 'max-age=600, NO-STORE' }, false],
    [{ 'cache-control': 'immutable' }, false],
    [{ 'cache-control': 'immutable', expires: inSeconds(-1), date: inSeconds(-5) }, false],
    [{ 'cache-control': 'max-age=600', date: inSeconds(-700) }, false],
    [{ 'cache-control': 'max-age=600', age: '700', date: inSeconds(5000) }, false],
    [{ expires: inSeconds(-100), date: inSeconds(-700) }, false],
    [{ expires: '3600' }, false],
    [{ 'cache-control': 'max-age=600', vary: '*' }, false]
  ])('%j is fresh: %s', async (headers, isFresh) => {
    const { project, server, url } = await setUp(reply(200, headers, RULE))
    await project.load(url)
    await project.load(url)
    expect(server.requests).toHaveLength(isFresh ? 1 : 2)
  })
})

test('a sheet’s URL with a dot gets completions, and that of a data file gets none', async () => {
  const { project, server } = await setUp(RULE, { '/kit@1.2.3/index.fscss': RULE, '/sales.fscss': RULE })
  expect((await project.load(`${server.url}/kit@1.2.3`)).css).toBe(CSS)
  await expect(project.compile(`@arr n[data("${server.url}/sales", n)]`)).rejects.toThrow('404')
  expect(server.count('/sales.fscss')).toBe(0)
})

describe('the proxy that the environment names', () => {
  afterEach(() => {
    for (const name of ['HTTP_PROXY', 'HTTPS_PROXY', 'ALL_PROXY', 'npm_config_noproxy'])
      delete process.env[name]
  })

  test('is not used for a host in npm’s noproxy', async () => {
    const { project, url } = await setUp(RULE)
    process.env.HTTP_PROXY = (await serve({ [url]: '.proxied { top: 0 }' })).url
    expect((await project.load(url)).css).toContain('proxied')
    process.env.npm_config_noproxy = 'other.test\n\n127.0.0.1'
    expect((await project.load(url)).css).toBe(CSS)
  })

  test('speaks http if it has no scheme', async () => {
    const { project, server } = await setUp(RULE)
    const tunnels = []
    server.listener.on('connect', (request, socket) => {
      tunnels.push(request.url)
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    })
    process.env.HTTPS_PROXY = `127.0.0.1:${server.port}`
    await expect(project.load(`https://127.0.0.1:${server.port}/a.fscss`)).rejects.toThrow('403')
    expect(tunnels).toEqual([`127.0.0.1:${server.port}`])
  })

  test('is an error if it is a SOCKS proxy, and its password is not shown', async () => {
    const { project, server, url } = await setUp(RULE)
    process.env.ALL_PROXY = `socks5://me:secret@127.0.0.1:${server.port}`
    await expect(project.load(url)).rejects.toThrow(/socks5:\/\/127\S+ is a SOCKS proxy/)
    expect(server.requests).toEqual([])
  })
})
