const zlib = require('node:zlib')
const { importOf, remoteProject } = require('./support/remote')
const { reply, serve } = require('./support/server')

const RULE = '.a { top: 0 }'

async function setUp(routes) {
  const server = await serve(routes)
  return { server, project: remoteProject(server), url: `${server.url}/a.fscss` }
}

afterEach(() => jest.restoreAllMocks())

describe('loading', () => {
  test('nested imports and url()s start from where a redirect ends', async () => {
    const { project, url, server } = await setUp({
      '/a.fscss': reply(302, { location: '/v2/lib/a.fscss' }),
      '/v2/lib/a.fscss': `@import((edge) from "../edge.fscss") .a { @edge() background: url(dot.svg), url(#m) }`,
      '/v2/edge.fscss': '@import "/base.fscss"; @define edge() { border-image: url("/e.png"); }',
      '/base.fscss': ''
    })
    expect((await project.load(url)).css).toBe(
      `.a{border-image:url("${server.url}/e.png");background:url(${server.url}/v2/lib/dot.svg),url(#m)}`
    )
    expect(server.count('/base.fscss')).toBe(1)
  })

  test('a url() that holds an argument is made absolute, unless it starts with one', async () => {
    const server = await serve({
      '/kit/a.fscss': '@define icon(n) { mask: url(icons/@use(n).svg), url("i-$size!.png"), url(@use(n)); }'
    })
    const { css } = await remoteProject(server).compile(
      `${importOf(`${server.url}/kit/a.fscss`)} .a { $size: 2; @icon(home) }`
    )
    expect(css).toBe(
      `.a{mask:url(${server.url}/kit/icons/home.svg),url("${server.url}/kit/i-2.png"),url(home)}`
    )
  })

  test('a path with no extension is completed', async () => {
    const { project, server } = await setUp({
      '/ui/_index.fscss': '@use "tools"; .a { @tools.pad() }',
      '/ui/_tools.fscss': '@define pad() { padding: 0; }'
    })
    expect((await project.load(`${server.url}/ui`)).css).toBe('.a{padding:0}')
  })

  test.each([
    ['icons', '/libraries/icons.fscss'],
    ['icons/css', '/libraries/icons.css'],
    ['extra:icons', '/libraries/extra/icons.fscss'],
    ['icons@v2', '/libraries/icons@v2.fscss']
  ])('the library %s comes from libraryBase', async (name, route) => {
    const { project } = await setUp({ [route]: RULE })
    expect((await project.compile(`@import((*) from ${name})`)).css).toBe('.a{top:0}')
  })

  test('libraries and aliases may be URLs', async () => {
    const { project, server, url } = await setUp({ '/a.fscss': RULE, '/kit/b.fscss': '.b { top: 0 }' })
    const options = { libraries: { one: url }, alias: { '~kit': `${server.url}/kit` } }
    const { css } = await project.compile('@import((*) from one) @import "~kit/b.fscss";', options)
    expect(css).toBe('.a{top:0}.b{top:0}')
  })

  test('ten modules are all requested before any is answered, and come out in source order', async () => {
    const { project, server } = await setUp({})
    const held = []
    const numbers = [...Array(10).keys()]
    for (const n of numbers) {
      server.routes[`/${n}.fscss`] = (request, response) => {
        held.push(() => response.end(`.m${n} { top: 0 }`))
        if (held.length === 10) for (const answer of held.reverse()) answer()
      }
    }
    const { css } = await project.compile(numbers.map(n => importOf(`${server.url}/${n}.fscss`)).join(''))
    expect(css).toBe(numbers.map(n => `.m${n}{top:0}`).join(''))
    expect(server.requests).toHaveLength(10)
  })

  test('compiles that run together share one request', async () => {
    const { project, server, url } = await setUp({ '/a.fscss': RULE })
    const results = await Promise.all([1, 2, 3].map(() => project.load(url)))
    expect(results.map(result => result.css)).toEqual(Array(3).fill('.a{top:0}'))
    expect(server.requests).toHaveLength(1)
  })

  test('a compressed UTF-16 module is read', async () => {
    const body = zlib.gzipSync(Buffer.from('\uFEFF.a {\r\n content: "é" }', 'utf16le'))
    const { project, url } = await setUp({ '/a.fscss': reply(200, { 'content-encoding': 'gzip' }, body) })
    expect((await project.load(url)).css).toBe('.a{content:"é"}')
  })

  test('a syntax error names the URL and the line', async () => {
    const { project, url } = await setUp({ '/a.fscss': `${RULE}\n.b { top: 0` })
    await expect(project.load(url)).rejects.toMatchObject({ file: url, line: 2 })
  })

  test('a password goes to its own origin, and nowhere else', async () => {
    const other = await serve({ '/b.fscss': '.b { background: url(b.png) }' })
    const { project, server, url } = await setUp({
      '/a.fscss': `${importOf('moved.fscss')} .a { background: url(a.png) }`,
      '/moved.fscss': reply(302, { location: `${other.url}/b.fscss` })
    })
    const { css } = await project.load(url.replace('//', '//user:s%40cret@'))
    expect(css).toBe(`.b{background:url(${other.url}/b.png)}.a{background:url(${server.url}/a.png)}`)
    const basic = `Basic ${btoa('user:s@cret')}`
    expect(server.requests.map(request => request.headers.authorization)).toEqual([basic, basic])
    expect(other.requests[0].headers.authorization).toBeUndefined()
  })
})

describe('failures', () => {
  test('404 is an error at the import, and is not retried', async () => {
    const { project, server, url } = await setUp({})
    await expect(project.compile(`${RULE}\n${importOf(url)}`)).rejects.toMatchObject({
      name: 'CssSyntaxError',
      line: 2,
      reason: expect.stringContaining(`Cannot load ${url}: the server answered 404`)
    })
    expect(server.requests).toHaveLength(1)
  })

  test('an unknown library names the places tried', async () => {
    const { project, server } = await setUp({})
    await expect(project.compile('@import((*) from nope)')).rejects.toThrow(
      new RegExp(`\`libraries\`.*package.*${server.url}/libraries/nope.fscss.*404`)
    )
  })

  test('429 is retried no sooner than Retry-After says', async () => {
    const { project, server, url } = await setUp({
      '/a.fscss': (request, response, nth) =>
        nth === 1 ? response.writeHead(429, { 'retry-after': '1' }).end() : response.end(RULE)
    })
    expect((await project.load(url)).css).toBe('.a{top:0}')
    expect(server.requests[1].time - server.requests[0].time).toBeGreaterThanOrEqual(990)
  })

  test.each([['3600'], [new Date(Date.now() + 3600_000).toUTCString()]])(
    'a long Retry-After ends the attempts (%#)',
    async after => {
      const { project, server, url } = await setUp({ '/a.fscss': reply(429, { 'retry-after': after }) })
      await expect(project.load(url)).rejects.toThrow(/429.*retry after 3\d\d\d s/)
      expect(server.requests).toHaveLength(1)
    }
  )

  test('503 is retried twice', async () => {
    const { project, server, url } = await setUp({ '/a.fscss': reply(503) })
    await expect(project.load(url)).rejects.toThrow(`${url}: the server answered 503`)
    expect(server.requests).toHaveLength(3)
  })

  test.each([
    ['before the headers', {}, undefined],
    ['in a counted body', { 'content-length': 100 }, '.cut { top: 0 }'],
    ['in a chunked body', {}, '.cut { top: 0 }'],
    ['in a gzip body', { 'content-encoding': 'gzip' }, zlib.gzipSync('.cut { top: 0 }').subarray(0, 20)]
  ])('a connection that drops %s is retried', async (_, headers, part) => {
    const { project, url } = await setUp({
      '/a.fscss': (request, response, nth) => {
        if (nth > 1) response.end(RULE)
        else if (part) response.writeHead(200, headers).write(part, () => request.socket.destroy())
        else request.socket.destroy()
      }
    })
    expect((await project.load(url)).css).toBe('.a{top:0}')
  })

  test('five redirects are followed, and a loop is an error', async () => {
    const { project, server, url } = await setUp({
      '/a.fscss': reply(302, { location: '/a.fscss' }),
      '/5.fscss': RULE
    })
    for (const n of [0, 1, 2, 3, 4]) server.routes[`/${n}.fscss`] = reply(301, { location: `${n + 1}.fscss` })
    expect((await project.load(`${server.url}/0.fscss`)).css).toBe('.a{top:0}')
    await expect(project.load(url)).rejects.toThrow(`${url}: it redirects more than 5 times`)
    expect(server.count('/a.fscss')).toBe(6)
  })

  test('a stalled body times out, three times when cold and once when a copy is cached', async () => {
    const realTimeout = setTimeout
    const stall = (request, response) => {
      response.write('.a {')
      const expire = deadlines.at(-1)
      realTimeout(expire, 50)
    }
    const deadlines = []
    jest.spyOn(global, 'setTimeout').mockImplementation((action, time) => {
      if (time === 10_000) deadlines.push(action)
      return realTimeout(action, time)
    })
    const { project, server, url } = await setUp({ '/a.fscss': stall })
    await expect(project.load(url)).rejects.toThrow(`${url}: it timed out after 10 s`)
    expect(server.requests).toHaveLength(3)

    server.routes['/a.fscss'] = RULE
    await project.load(url)
    server.routes['/a.fscss'] = stall
    expect(await project.load(url)).toMatchObject({
      css: '.a{top:0}',
      warnings: [expect.stringMatching(/timed out/)]
    })
    expect(server.requests).toHaveLength(5)
  })

  test('the size limit counts after decompression', async () => {
    const body = zlib.gzipSync(Buffer.alloc(40 * 1024 * 1024, ' '))
    const { project, server, url } = await setUp({
      '/a.fscss': reply(200, { 'content-encoding': 'gzip' }, body)
    })
    await expect(project.load(url)).rejects.toThrow(new RegExp(`${url}: it is larger than .*limits.bytes`))
    expect(server.requests).toHaveLength(1)
  })

  test.each([
    ['text/html', '<!DOCTYPE html><title>Sign in</title>'],
    ['text/plain', '\uFEFF\n<html lang="en">'],
    ['text/plain', '<!-- portal -->\n<html></html>'],
    ['text/html', 'Notice: no such page <b>a</b></body>']
  ])('an HTML page sent as %s is an error', async (type, page) => {
    const { project, url } = await setUp({ '/a.fscss': reply(200, { 'content-type': type }, page) })
    await expect(project.load(url)).rejects.toThrow(`${url}: the server sent an HTML page`)
    expect(project.has('cache')).toBe(false)
  })

  test('a stylesheet that is labelled as HTML is still a stylesheet', async () => {
    const body = '@property --a { syntax: "<length>" }'
    const { project, url } = await setUp({ '/a.fscss': reply(200, { 'content-type': 'text/html' }, body) })
    expect((await project.load(url)).css).toBe('@property --a{syntax:"<length>"}')
  })
})
