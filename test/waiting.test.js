// A sheet that has to wait gives what it gives when it need not, wherever the plugin stands.
const { execFile } = require('node:child_process')
const { promisify } = require('node:util')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const { serveOutside } = require('./support/outside-server')
const { createProject, squeeze } = require('./support/project')
const { importOf } = require('./support/remote')
const { serve } = require('./support/server')

const KIT = '@tone teal; .kit { color: tone }'
const DONE = '.kit{color:teal}.a{color:teal}'
const OWN = '.a { color: tone }'

/** Learns in `Once` what its visitor needs, as postcss-custom-media does. */
function tones() {
  const plugin = {
    postcssPlugin: 'tones',
    turns: 0,
    prepare() {
      let tone = 'tone'
      return {
        Once(root) {
          plugin.turns++
          root.walkAtRules('tone', node => void (tone = node.remove().params))
        },
        Declaration(node) {
          if (node.value === 'tone') node.value = tone
        }
      }
    }
  }
  return plugin
}

function start(project, source, earlier = [tones()]) {
  const plugin = fscss({ cacheDir: project.path('cache'), foreign: ['@tone'] })
  return postcss([...earlier, plugin]).process(source, { from: project.path('a.fscss') })
}

const textsOf = result => result.warnings().map(({ text }) => text)

describe('after a plugin that reads the sheet', () => {
  test('remote modules load in parallel and at any depth, and that plugin has one turn', async () => {
    const { url, requests } = await serveOutside({
      '/a.fscss': { body: importOf('./kit.fscss'), together: 2 },
      '/b.fscss': { body: '', together: 2 },
      '/kit.fscss': KIT
    })
    const earlier = tones()
    const result = start(createProject(), importOf(`${url}/a.fscss`) + importOf(`${url}/b.fscss`) + OWN, [
      earlier
    ])
    expect(squeeze(result.css)).toBe(DONE)
    expect([earlier.turns, textsOf(result), (await requests()).length]).toEqual([1, [], 3])
  })

  test('a copy is revalidated, and stands in for a server that has gone', async () => {
    const server = await serveOutside({ '/kit.fscss': { body: KIT, headers: { etag: '"1"' } } })
    const project = createProject()
    const source = importOf(`${server.url}/kit.fscss`) + OWN
    await start(project, source)
    await start(project, source)
    expect((await server.requests()).map(({ headers }) => headers['if-none-match'])).toEqual([
      undefined,
      '"1"'
    ])
    await server.stop()
    const offline = await start(project, source)
    expect(squeeze(offline.css)).toBe(DONE)
    expect(textsOf(offline)).toEqual([expect.stringContaining('Using the cached copy')])
  })

  test('a failure and the lock are errors at the import', async () => {
    const { url } = await serveOutside({ '/kit.fscss': KIT })
    const project = createProject()
    await expect(start(project, `\n${importOf(`${url}/no.fscss`)}`)).rejects.toThrow(/a\.fscss:2:.*404/)
    project.write(
      'fscss.lock',
      JSON.stringify({ version: 1, modules: { [`${url}/kit.fscss`]: 'a'.repeat(64) } })
    )
    await expect(start(project, importOf(`${url}/kit.fscss`))).rejects.toThrow('its content differs')
  })

  test('a proxy that is set after the first request counts', async () => {
    const [origin, project] = [await serveOutside({ '/kit.fscss': '.direct{}' }), createProject()]
    const url = `${origin.url}/kit.fscss`
    expect(start(project, importOf(url)).css).toContain('direct')
    process.env.HTTP_PROXY = (await serveOutside({ [url]: '.proxied{}' })).url
    try {
      expect(start(project, importOf(url)).css).toContain('proxied')
    } finally {
      delete process.env.HTTP_PROXY
    }
  })

  test('the process ends by itself', async () => {
    const { url } = await serveOutside({ '/kit.fscss': '.kit { top: 0 }' })
    const project = createProject({ 'theme.mjs': 'setInterval(() => {}, 99); export default await { a: 1 }' })
    const script = `const [postcss, fscss] = process.argv.slice(1, 3).map(file => require(file))
      console.log(postcss([() => {}, fscss({ theme: 'theme.mjs' })]).process(process.argv[3]).css)`
    const args = ['-e', script, ...['postcss', 'postcss-fscss'].map(name => require.resolve(name))]
    const run = promisify(execFile)(process.execPath, [...args, importOf(`${url}/kit.fscss`)], {
      cwd: project.root
    })
    expect((await run).stdout).toContain('.kit')
  })

  test('a server in this process is not blocked', async () => {
    const server = await serve({ '/kit.fscss': KIT })
    server.listener.unref()
    const source = importOf(`${server.url}/kit.fscss`) + OWN
    const result = await start(createProject(), source)
    expect([squeeze(result.css), server.requests.length]).toEqual([DONE, 1])
    expect(textsOf(result)).toEqual([expect.stringMatching(/^tones ran out of turn.*first/)])

    const stateless = root => root.walkAtRules('tone', node => node.remove())
    const quiet = await start(createProject(), source, [stateless])
    expect([squeeze(quiet.css), textsOf(quiet)]).toEqual(['.kit{color:tone}.a{color:tone}', []])
  })
})

describe('top-level await', () => {
  const SHEET = `@import "./theme.mjs"; @tone theme(ink); ${OWN}`
  const INK = 'export const ink = await new Promise(resolve => setTimeout(resolve, 1, "teal"))'

  test('a theme of data is waited for in place, and its edits show', () => {
    const project = createProject({ 'theme.mjs': 'export { ink } from "./ink.mjs"', 'ink.mjs': INK })
    const result = start(project, SHEET)
    expect([squeeze(result.css), textsOf(result)]).toEqual(['.a{color:teal}', []])
    expect(result.messages.map(({ file }) => file)).toContain(project.path('ink.mjs'))
    project.write('ink.mjs', INK.replace('teal', 'navy'))
    expect(squeeze(start(project, SHEET).css)).toBe('.a{color:navy}')
  })

  test('a theme with functions still compiles, with a warning', async () => {
    const project = createProject({ 'theme.mjs': 'await 1; export const ink = () => "teal"' })
    const result = await start(project, SHEET)
    expect([squeeze(result.css), textsOf(result).length]).toEqual(['.a{color:teal}', 1])
  })

  test('a mistake in the theme has its place', async () => {
    const project = createProject({ 'theme.mjs': 'await 1\nmissing()' })
    await expect(start(project, SHEET)).rejects.toThrow('theme.mjs:2: missing is not defined')
  })

  test('a config may have it if it gives data', () => {
    const project = createProject({ 'fscss.config.mjs': 'export default { shorthands: await false }' })
    expect(start(project, '.a { px: 0 }', []).css).toBe('.a { px: 0 }')
    project.write('fscss.config.mjs', 'export default { theme: await (() => 1) }')
    expect(() => start(project, '', []).css).toThrow('must give plain data')
    project.write('fscss.config.mjs', 'await 1\nmissing()')
    expect(() => start(project, '', []).css).toThrow(/fscss\.config\.mjs:2:.*missing is not defined/)
  })
})

test.each([
  ['alone', () => []],
  ['after another plugin', () => [tones()]]
])('a later block of a document may have a remote import, %s', async (_, earlier) => {
  const { url } = await serveOutside({ '/kit.fscss': '.kit { top: 0 }' })
  const blocks = ['.a { top: 0 }', `${importOf(`${url}/kit.fscss`)}.b { w: 0 }`, '$a: 1; .c { w: 0 }']
  const document = postcss.document({ nodes: blocks.map(block => postcss.parse(block)) })
  const { root } = await start(createProject(), document, earlier())
  expect(root.nodes.map(block => squeeze(block.toString()))).toEqual([
    '.a{top:0}',
    '.kit{top:0}.b{width:0}',
    ':root{--a:1}.c{width:0}'
  ])
})
