// What the server must never do: run what is not trusted, make a request, or stop answering.
const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const { compile } = require('postcss-fscss')
const { useEditor } = require('../support/editor')
const { SERVER, startClient, uriOf } = require('../support/language-client')
const { createProject } = require('../support/project')
const { serve } = require('../support/server')

const having = expect.stringContaining
const THEMED = '.a { color: theme(colors, br‸and); top: theme(sizes, s); @nope() }'
const MARK = `require('node:fs').writeFileSync(${'__dirname'}.replace(/node_modules.*/, '') + '/ran', '');`
const THEME = `${MARK} module.exports = { colors: { brand: 'red' }, sizes: { s: 0 } }`
const CONFIG = `${MARK} module.exports = { theme: { colors: { brand: 'red' }, sizes: { s: 0 } } }`

async function useEveryFeature(editor) {
  await editor.problems()
  await editor.hover()
  await editor.items()
  await editor.ask('definition')
  await editor.ask('documentColor')
  await editor.ask('formatting', { options: { tabSize: 2, insertSpaces: true } })
  await editor.client.request('fscss/compile', { uri: editor.uri })
}

const WITH_CODE = [
  ['a config', { 'fscss.config.js': CONFIG }, THEMED],
  [
    'a PostCSS config',
    { 'postcss.config.js': `${CONFIG}; module.exports = { plugins: { 'postcss-fscss': module.exports } }` },
    THEMED
  ],
  ['an imported theme', { 'theme.js': THEME }, `@import "./theme.js";\n${THEMED}`],
  [
    'a theme that a JSON config names',
    { 'fscss.config.json': '{ "theme": "./t.js" }', 't.js': THEME },
    THEMED
  ]
]
const WITH_TOOLS = [
  ['Prettier', { 'node_modules/prettier/index.js': MARK }, '.a { top: 0 }'],
  [
    'Sass',
    { 'node_modules/sass-embedded/index.js': MARK, 'node_modules/sass/index.js': MARK, 'a.scss': '' },
    '@import "./a.scss";'
  ]
]

describe('where the client does not say that the workspace is trusted', () => {
  const workspace = useEditor({})

  test.each(WITH_CODE)('%s is not run, and one remark says so', async (_, files, text) => {
    const editor = workspace(files).type(text)
    await useEveryFeature(editor)
    const found = await editor.client.diagnostics(editor.uri)
    expect(found.map(({ severity, message }) => [severity, message])).toEqual([
      [3, having('is not run, as the workspace is not trusted')],
      [1, having('Unknown define `nope`')]
    ])
    expect(editor.project.has('ran')).toBe(false)
  })

  test.each(WITH_TOOLS)('the project’s %s is not loaded', async (_, files, text) => {
    const editor = workspace(files).type(text)
    await useEveryFeature(editor)
    const found = await editor.client.diagnostics(editor.uri)
    expect([editor.project.has('ran'), found.filter(({ severity }) => severity < 3)]).toEqual([false, []])
  })

  test.each([
    ['fscss.config.json', THEMED],
    ['theme.json', `@import "./theme.json";\n${THEMED}`]
  ])('a script is not run behind a link named %s', async (name, text) => {
    const editor = workspace({ 'script.js': CONFIG })
    editor.project.link(name, 'script.js')
    await useEveryFeature(editor.type(text))
    expect(editor.project.has('ran')).toBe(false)
  })

  test('a JSON config and theme are read', async () => {
    const files = {
      'fscss.config.json': '{ "theme": "./t.json" }',
      't.json': '{ "colors": { "brand": "red" } }'
    }
    expect(await workspace(files).type(THEMED).hover()).toContain('red')
  })
})

describe('in a trusted workspace', () => {
  const workspace = useEditor({ options: { trusted: true } })

  test.each([...WITH_CODE, ...WITH_TOOLS])('%s is run', async (_, files, text) => {
    const editor = workspace(files).type(text)
    await useEveryFeature(editor)
    expect(editor.project.has('ran')).toBe(true)
  })

  test('a theme that prints, or ends its process, leaves the server standing', async () => {
    const editor = workspace({ 'theme.js': 'console.log("Content-Length: 1"); process.exit(3)' })
    expect(await editor.type('@import "./theme.js";').problems()).toEqual([
      [expect.any(String), having('ended it')]
    ])
    expect(await editor.type('.a { top: nu‸m(1 + 1) }').hover()).toContain('2')
  })

  test('a remote module is never asked for, and is read from the cache once a build has put it there', async () => {
    const server = await serve({
      '/kit.fscss': '@define card() { top: 1px }',
      '/lib.fscss': '@define tile() {}'
    })
    const editor = workspace({
      'fscss.config.json': JSON.stringify({ libraryBase: server.url, cacheDir: 'cache' })
    })
    const text = `@import((*) from "${server.url}/kit.fscss")\n@import((tile) from lib)\n.a { @ca‸rd() @tile() }`
    await useEveryFeature(editor.type(text))
    const found = await editor.client.diagnostics(editor.uri)
    expect(found.map(({ severity, message }) => [severity, message])).toEqual(
      Array(2).fill([3, having('not in the cache yet')])
    )
    expect(server.requests).toEqual([])

    await compile(text.replace('‸', ''), { from: editor.project.path('main.fscss') })
    await useEveryFeature(editor.type(`${text}\n`))
    expect([await editor.problems(), await editor.hover()]).toEqual([[], having('top: 1px')])
    expect(server.requests).toHaveLength(2)
  })

  test('a sheet that passes a limit is an error, and the next edit is served', async () => {
    const editor = workspace({ 'fscss.config.json': '{ "limits": { "nodes": 2000 } }' })
    const loops = '@arr a[count(999)]\n@arr b[count(999)]\n.a@arr.a[] { .b@arr.b[] { top: 0 } }'
    expect(await editor.type(loops).problems()).toEqual([[expect.any(String), having('limits.nodes')]])
    expect(await editor.type('@define a() { @a() }\n@a()').problems()).toEqual([
      ['@a', having('call itself')]
    ])
    expect(await editor.type('.a { top: 0 }').problems()).toEqual([])
  })
})

test('a theme that never ends blocks neither its sheet’s outline nor another sheet, and is stopped', async () => {
  const project = createProject({
    'stuck/theme.js': 'require("fs").appendFileSync(`${__dirname}/pid`, `${process.pid} `); for (;;);'
  })
  const client = await startClient({ root: project.root, options: { trusted: true, timeLimit: 5 } })
  const [stuck, other] = ['stuck/main.fscss', 'other.fscss'].map(name => uriOf(project.path(name)))
  const order = []
  client.open(stuck, '@import "./theme.js";\n.a { top: 0 }')
  client.open(other, '.a { @nope() }')
  const [stopped] = await Promise.all([
    client.diagnostics(stuck).finally(() => order.push('stuck')),
    client.diagnostics(other).finally(() => order.push('other')),
    client
      .request('textDocument/documentSymbol', { textDocument: { uri: stuck } })
      .finally(() => order.push('outline'))
  ])
  expect([order, stopped[0].message]).toEqual([
    ['outline', 'other', 'stuck'],
    having('stopped after 5 seconds')
  ])
  // A process that was killed stays listed for a moment, until the server has heard of its end.
  const waitForEnd = async pid => {
    for (let tries = 0; tries < 200; tries++) await sleep(process.kill(pid, 0) && 25)
  }
  await expect(waitForEnd(parseInt(project.read('stuck/pid')))).rejects.toThrow('ESRCH')
  expect(await client.stop()).toBe(0)
})

test('a copy of dist/ runs with no other package, and gives plain text to a client without snippets', async () => {
  const project = createProject({ 'theme.ts': 'export default { size: "1px" as string }' })
  fs.cpSync(path.dirname(SERVER), project.path('server'), { recursive: true })
  const script = project.path('server/server.js')
  const client = await startClient({ script, options: { trusted: true }, capabilities: {} })
  const uri = uriOf(project.path('main.fscss'))
  client.open(uri, '@import "./theme.ts";\n@define box(size) {}\n.a { top: theme(size); @b }')
  const at = character => ({ textDocument: { uri }, position: { line: 2, character } })
  expect((await client.request('textDocument/hover', at(18))).contents.value).toContain('1px')
  const { items } = await client.request('textDocument/completion', at(25))
  expect(items.find(({ label }) => label === '@box').textEdit.newText).toBe('@box(size)')
  expect(await client.stop()).toBe(0)
  expect(spawnSync(process.execPath, [script], { encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: having('--stdio')
  })
})

test('installing the plugin brings none of the editor’s packages', () => {
  for (const manifest of [
    require('../../package.json'),
    require('../../packages/postcss-fscss/package.json')
  ]) {
    const names = Object.keys({
      ...manifest.dependencies,
      ...manifest.peerDependencies,
      ...manifest.optionalDependencies
    })
    expect(names.filter(name => /vscode|language-server/.test(name))).toEqual([])
  }
})
