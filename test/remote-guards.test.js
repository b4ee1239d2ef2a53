const dns = require('node:dns')
const net = require('node:net')
const { pathToFileURL } = require('node:url')
const selfsigned = require('selfsigned')
const { importOf, remoteProject } = require('./support/remote')
const { reply, serve } = require('./support/server')

const RULE = '.a { top: 0 }'

afterEach(() => {
  jest.restoreAllMocks()
  delete process.env.HTTP_PROXY
  delete process.env.NO_PROXY
})

describe('the option remote', () => {
  test('false forbids requests, whatever is cached', async () => {
    const server = await serve({ '/a.fscss': reply(200, { 'cache-control': 'max-age=600' }, RULE) })
    const project = remoteProject(server)
    const url = `${server.url}/a.fscss`
    await expect(project.load(url, { remote: false })).rejects.toThrow(`${url}: the option \`remote\``)
    expect(server.requests).toEqual([])
    await project.load(url)
    await expect(project.load(url, { remote: false })).rejects.toThrow(url)
  })

  test('allow limits imports, redirects and cached redirects', async () => {
    const fresh = { 'cache-control': 'max-age=600' }
    const other = await serve({ '/a.fscss': reply(200, fresh, RULE) })
    const server = await serve({
      '/a.fscss': RULE,
      '/moved.fscss': reply(301, { ...fresh, location: `${other.url}/a.fscss` }),
      '/nested.fscss': importOf(`${other.url}/a.fscss`)
    })
    const project = remoteProject(server)
    const options = { remote: { allow: [`127.0.0.1:${server.port}`] } }
    const refusal = `127.0.0.1:${other.port} is not in the option \`remote.allow\``
    expect((await project.load(`${server.url}/a.fscss`, options)).css).toBe('.a{top:0}')
    for (const url of [`${other.url}/a.fscss`, `${server.url}/moved.fscss`, `${server.url}/nested.fscss`]) {
      await expect(project.load(url, options)).rejects.toThrow(refusal)
    }
    expect(other.requests).toEqual([])
    await project.load(`${server.url}/moved.fscss`)
    await expect(project.load(`${server.url}/moved.fscss`, options)).rejects.toThrow(refusal)
  })
})

describe('a remote module cannot read a local file', () => {
  const files = {
    'own.fscss': '.own { top: 0 } @define own() { top: 0; }',
    'own.csv': 'n\n1\n',
    'theme.json': '{ "a": 1 }',
    'theme.js': 'require("fs").writeFileSync(__dirname + "/ran", ""); module.exports = {}',
    'node_modules/own-kit/package.json': '{ "fscss": "own.fscss" }',
    'node_modules/own-kit/own.fscss': '.own { top: 0 }'
  }

  test.each([
    '@import((*) from "./own.fscss")',
    '@import((own) from "ROOT/own.fscss")',
    '@import(exec(ROOT/own.fscss))',
    '@import(exec("FILE/own.fscss").pick(.own))',
    '@import "FILE/own.fscss";',
    '@use "~here/own.fscss";',
    '@forward "own-kit/own.fscss";',
    '@import((*) from own-kit)',
    '@import(exec(_init mapped))',
    '@import "ROOT/theme.json";',
    '@import "FILE/theme.js";',
    '@import "./served/theme.js";',
    '@arr n[data("ROOT/own.csv", n)]',
    '@import((*) from st-core) @st-plot(.a, "ROOT/own.csv")',
    '@import((*) from st-core) @define later() { @st-plot(.a, "FILE/own.csv") }',
    '@define later() { @import((*) from "ROOT/own.fscss") }',
    '@define later() { @arr n[data("FILE/own.csv", n)] }',
    importOf('redirect.fscss')
  ])('%s', async statement => {
    const server = await serve()
    const project = remoteProject(server, files)
    const place = text => text.replace('ROOT', project.root).replace('FILE', pathToFileURL(project.root).href)
    Object.assign(server.routes, {
      '/a.fscss': place(statement),
      '/redirect.fscss': reply(302, { location: place('FILE/own.fscss') }),
      '/served/theme.js': `require("fs").writeFileSync(${JSON.stringify(project.path('ran'))}, "")`
    })
    const options = {
      includePaths: [project.root],
      alias: { '~here': project.root },
      libraries: { mapped: project.path('own.fscss') }
    }
    const source = importOf(`${server.url}/a.fscss`) + (statement.includes('later') ? '@later()' : '')
    const error = await project.within(() => project.compile(source, options)).catch(error => error)
    expect(error).toMatchObject({ name: 'CssSyntaxError', file: `${server.url}/a.fscss`, dependencies: [] })
    expect(error.reason).toMatch(/404|remote|only http|is not run/i)
    expect(project.has('ran')).toBe(false)
  })

  describe('through code that runs later, or in a local file', () => {
    const DATA = "data('ROOT/own.csv', n)"
    const LOCAL = `@define put(v) { top: @use(v); } @define read(p) { top: data(@use(p), n); }
      @define load(p) { @import((*) from "@use(p)") } @define join(a, b) { top: @use(a)@use(b); }
      @define wrap() { @content }`

    async function compileWith(remote, local) {
      const server = await serve()
      const project = remoteProject(server, files)
      const place = text => text.replace('ROOT', project.root)
      server.routes['/a.fscss'] = place(remote)
      return project.compile(`${importOf(`${server.url}/a.fscss`)} ${LOCAL} ${place(local)}`)
    }

    test.each([
      [`@define d(v: ${DATA}) { top: @use(v); }`, '.a { @d() }'],
      [`@define d() { @define inner() { top: ${DATA}; } }`, '@d() .a { @inner() }'],
      [`@define d() { @put(${DATA}) }`, '.a { @d() }'],
      [`@define d() { @read("ROOT/own.csv") }`, '.a { @d() }'],
      [`@define d() { @load(ROOT/own.fscss) }`, '@d()'],
      [`@define d() { @join(da, ta("ROOT/own.csv", n)) }`, '.a { @d() }'],
      [`@define d() { @wrap() { top: ${DATA} } }`, '.a { @d() }'],
      [
        `@define d() { @make(${DATA}) }`,
        '@define make(v) { @define late() { top: @use(v) } } @d() .a { @late() }'
      ],
      [`@define d() { inline("top: ${DATA};") }`, '.a { @d() }'],
      [`str(red, "${DATA}")`, '.a { color: red }'],
      [`pattern("big box", "top: ${DATA};")`, '.a {\nbig box\n}'],
      [`@fun(g) { top: ${DATA}; }`, '.a { @fun.g }'],
      [`@fun(g) { top: ${DATA}; }`, '.a { top: @fun.g.top.value }'],
      [`@event e() { el { return: ${DATA}; } }`, '.a { top: @event.e() }'],
      [`$theme: (a: 1, b: theme(a) ${DATA});`, '.a { top: theme(b) }'],
      [`@use "ROOT/own.fscss" with ($a: 1);`, '']
    ])('%s', async (remote, local) => {
      await expect(compileWith(remote, local)).rejects.toThrow(/Cannot load http:.*own\.\w+: .*404/)
    })

    test.each([
      ['@define d(v) { top: @use(v); }', `.a { @d(${DATA}) }`],
      ['@define d() { @content }', `.a { @d() { top: ${DATA} } }`],
      ['@define d() { top: @arr.n[1]; }', `.a { @d() } @arr n[${DATA}]`]
    ])('while the sheet may hand %s its own data', async (remote, local) => {
      expect((await compileWith(remote, local)).css).toBe('.a{top:1}')
    })
  })

  test('but it can use the bundled libraries and library objects', async () => {
    const server = await serve({
      '/a.fscss': '@import((radius-util) from spacing-utils) @import((hi) from kit) .a { @hi() }'
    })
    const libraries = { kit: { source: '@define hi() { top: 0; }' } }
    expect((await remoteProject(server).load(`${server.url}/a.fscss`, { libraries })).css).toBe('.a{top:0}')
  })
})

// The proxy plays the public host itself, and DNS is a table, so nothing leaves the machine.
describe('behind a proxy', () => {
  const PUBLIC = 'http://styles.test'

  async function setUp() {
    jest.spyOn(dns, 'lookup').mockImplementation((host, options, callback = options) => {
      if (host.startsWith('intranet')) callback(null, [{ address: '127.0.0.1', family: 4 }])
      else if (host === '127.0.0.1') callback(null, host, 4)
      else callback(Object.assign(new Error('not found'), { code: 'ENOTFOUND' }))
    })
    const inside = await serve({ '/a.fscss': reply(200, { 'cache-control': 'max-age=600' }, RULE) })
    const proxy = await serve()
    process.env.HTTP_PROXY = proxy.url
    process.env.NO_PROXY = '127.0.0.1,localhost,intranet.test'
    return { inside, proxy, project: remoteProject(inside) }
  }

  test('requests go through it, unless NO_PROXY names the host', async () => {
    const { inside, proxy, project } = await setUp()
    proxy.routes[`${PUBLIC}/a.fscss`] = importOf('b.fscss')
    proxy.routes[`${PUBLIC}/b.fscss`] = '.b { top: 0 }'
    const { css } = await project.compile(importOf(`${PUBLIC}/a.fscss`) + importOf(`${inside.url}/a.fscss`))
    expect(css).toBe('.b{top:0}.a{top:0}')
    expect(proxy.requests.map(request => request.url)).toEqual([`${PUBLIC}/a.fscss`, `${PUBLIC}/b.fscss`])
  })

  test.each(['127.0.0.1', '0x7f.1', 'localhost', 'intranet.test', 'intranet-proxied.test'])(
    'a public module cannot reach %s, by import or by redirect',
    async host => {
      const { inside, proxy, project } = await setUp()
      const target = `http://${host}:${inside.port}/a.fscss`
      proxy.routes[`${PUBLIC}/import.fscss`] = importOf(target)
      proxy.routes[`${PUBLIC}/redirect.fscss`] = reply(302, { location: target })
      for (const name of ['import', 'redirect']) {
        await expect(project.load(`${PUBLIC}/${name}.fscss`)).rejects.toThrow('private or loopback')
      }
      expect(inside.requests).toEqual([])
      expect(proxy.requests).toHaveLength(2)
    }
  )

  test('nor the copy that the project itself has loaded from there', async () => {
    const { inside, proxy, project } = await setUp()
    const target = `http://intranet.test:${inside.port}/a.fscss`
    proxy.routes[`${PUBLIC}/a.fscss`] = importOf(target)
    expect((await project.load(target)).css).toBe('.a{top:0}')
    await expect(project.load(`${PUBLIC}/a.fscss`)).rejects.toThrow('private or loopback')
  })

  test('a module from a private address can', async () => {
    const { inside, project } = await setUp()
    inside.routes['/outer.fscss'] = importOf(`${inside.url}/a.fscss`)
    expect((await project.load(`http://intranet.test:${inside.port}/outer.fscss`)).css).toBe('.a{top:0}')
  })
})

describe('https', () => {
  const altNames = [{ type: 7, ip: '127.0.0.1' }]
  const { cert, private: key } = selfsigned.generate([{ name: 'commonName', value: 'test' }], {
    keySize: 2048,
    algorithm: 'sha256',
    extensions: [{ name: 'subjectAltName', altNames }]
  })

  async function setUp(route) {
    const server = await serve({ '/a.fscss': route }, { cert, key })
    const project = remoteProject(server, { 'ca.pem': cert, 'in.fscss': importOf(`${server.url}/a.fscss`) })
    const run = env => project.run(['in.fscss', '-'], { env: { NODE_EXTRA_CA_CERTS: 'ca.pem', ...env } })
    return { server, run }
  }

  test('HTTPS_PROXY is asked for a tunnel', async () => {
    const { server, run } = await setUp(RULE)
    const proxy = await serve()
    const tunnels = []
    proxy.listener.on('connect', (request, socket) => {
      tunnels.push(request.url)
      socket.write('HTTP/1.1 200 OK\r\n\r\n')
      const onward = net.connect(server.port, '127.0.0.1')
      socket.on('error', () => {}).on('close', () => onward.destroy())
      onward.on('error', () => {}).on('close', () => socket.destroy())
      socket.pipe(onward).pipe(socket)
    })
    expect(await run({ HTTPS_PROXY: proxy.url })).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('top: 0')
    })
    expect(tunnels).toEqual([`127.0.0.1:${server.port}`])
  })

  test('a redirect to http is refused', async () => {
    const plain = await serve({ '/a.fscss': RULE })
    const { run } = await setUp(reply(302, { location: `${plain.url}/a.fscss` }))
    expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining('from https to http') })
    expect(plain.requests).toEqual([])
  })

  test('a certificate that is not trusted is an error', async () => {
    const { run } = await setUp(RULE)
    expect(await run({ NODE_EXTRA_CA_CERTS: '' })).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('certificate')
    })
  })
})
