const { execFileSync } = require('node:child_process')
const path = require('node:path')
const postcss = require('postcss')
const ts = require('typescript')
const { createProject, squeeze } = require('../support/project')

const ROOT = path.join(__dirname, '../..')
const SHEET = '.a { px: num(2 * 4)px }'
const CSS = '.a{padding-left:8px;padding-right:8px}'

/** The type of each export. `default` is what `import x from` gives. */
const ENTRIES = {
  'postcss-fscss': { default: 'function', compile: 'function', postcss: 'boolean' },
  'postcss-fscss/syntax': { default: 'object', parse: 'function', stringify: 'function' },
  'postcss-fscss/loader': { default: 'function', raw: 'boolean' },
  'postcss-fscss/next': { default: 'object', withFscss: 'function' },
  'postcss-fscss/vite': { default: 'function' },
  'postcss-fscss/browser': {
    default: 'object',
    process: 'function',
    run: 'function',
    reboot: 'function',
    exec: 'function'
  },
  'st-core': { default: 'object', source: 'string', mixins: 'object' },
  'st-core/client': { chartStyle: 'function', setChartData: 'function' }
}

test.each([
  ['import', 'entry => import(entry)'],
  ['require', 'entry => ({ ...require(entry), default: require(entry) })']
])('every entry loads with %s', (_, load) => {
  const script = `Promise.all(${JSON.stringify(Object.keys(ENTRIES))}.map(async entry => {
    const exported = Object.entries(await (${load})(entry)).map(([name, value]) => [name, typeof value])
    return [entry, Object.fromEntries(exported)]
  })).then(all => console.log(JSON.stringify(Object.fromEntries(all))))`
  const output = execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' })
  expect(JSON.parse(output)).toMatchObject(ENTRIES)
})

test('the manifest can be read, and names the command', () => {
  const { name, bin } = require('postcss-fscss/package.json')
  expect({ name, commands: Object.keys(bin) }).toEqual({
    name: 'postcss-fscss',
    commands: expect.arrayContaining(['fscss'])
  })
})

test('the plugin runs synchronously, called or not', () => {
  const fscss = require('postcss-fscss')
  expect(fscss().postcssPlugin).toBe('postcss-fscss')
  for (const plugin of [fscss, fscss(), fscss({})]) {
    expect(squeeze(postcss([plugin]).process(SHEET, { from: 'a.css' }).css)).toBe(CSS)
  }
})

test('the plugin reports the files that it reads', () => {
  const project = createProject({ 'kit.fscss': SHEET })
  const { messages } = postcss([require('postcss-fscss')]).process('@import((*) from "./kit.fscss");', {
    from: project.path('a.css')
  })
  expect(messages).toContainEqual(
    expect.objectContaining({ type: 'dependency', file: project.path('kit.fscss') })
  )
})

test('compile() gives CSS, a map, warnings, dependencies and messages', async () => {
  const project = createProject({ 'kit.fscss': SHEET })
  const source = '@import((*) from "./kit.fscss")\nexec(_log, "said")\nexec(_warn, "careful")'
  const paths = { from: project.path('src/../a.fscss'), to: project.path('dist/a.css') }
  const result = await require('postcss-fscss').compile(source, { ...paths, map: true })
  expect(squeeze(result.css)).toContain(CSS)
  expect(JSON.parse(result.map).sources).toContain('../kit.fscss')
  expect(result.warnings).toEqual([
    expect.objectContaining({ text: expect.stringContaining('careful'), line: 3, column: 1 })
  ])
  expect(result.dependencies).toContain(project.path('kit.fscss'))
  expect(result.messages).toEqual([expect.objectContaining({ level: 'log', text: 'said' })])
})

test('compile() rejects with a CssSyntaxError that has a place', async () => {
  await expect(require('postcss-fscss').compile('.a {\n  @nothing()\n}')).rejects.toMatchObject({
    name: 'CssSyntaxError',
    line: 2,
    column: 3
  })
})

test('the syntax makes at-rules of statements, and prints them back', () => {
  const { parse, stringify } = require('postcss-fscss/syntax')
  const source = '// note\n@card(teal) .a { top: 0 }'
  const root = parse(source)
  expect(root.nodes[1]).toMatchObject({ type: 'atrule', name: 'card', params: '(teal)' })
  expect(root.toString(stringify)).toBe(source)
})

test('the adapters take the options, and keep the rest of a config', () => {
  expect(require('postcss-fscss/next').withFscss({ basePath: '/a' }, { seed: 1 })).toMatchObject({
    basePath: '/a',
    webpack: expect.any(Function),
    turbopack: { rules: expect.any(Object) }
  })
  expect([require('postcss-fscss/vite')({ seed: 1 })].flat()).toContainEqual(
    expect.objectContaining({ name: 'postcss-fscss' })
  )
})

test('a TypeScript program that uses every exported type still checks', () => {
  const program = ts.createProgram([path.join(__dirname, 'program.mts')], {
    strict: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2022,
    types: []
  })
  const mistakes = ts.getPreEmitDiagnostics(program)
  expect(mistakes.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([])
})
