const { compile } = require('postcss-fscss')
const { createProject, squeeze } = require('../support/project')
const { serve } = require('../support/server')

const KIT = '.kit { top: 0 }'
const FROM_KIT = '@import((*) from kit)'
const FILES = { 'design/kit.fscss': KIT, 'theme.json': '{ "gap": "1px", "pad": "2px" }' }

/** Compiles in a new project. `optionsFor` gets the function that makes a path there absolute. */
async function cssOf(source, optionsFor) {
  const project = createProject(FILES)
  const base = { from: project.path('a.fscss'), cacheDir: project.path('cache'), remote: false }
  return squeeze((await compile(source, { ...base, ...optionsFor(project.path) })).css)
}

const twice = {
  parameters: ['name', '...rest'],
  render: ({ args, rest }) => `${args.name}: ${rest.join(' ')}`
}

test.each([
  ['includePaths', '@import((*) from "kit.fscss")', at => ({ includePaths: [at('design')] }), '.kit{top:0}'],
  ['alias', '@import((*) from "~d/kit.fscss")', at => ({ alias: { '~d': at('design') } }), '.kit{top:0}'],
  ['libraries, with a path', FROM_KIT, at => ({ libraries: { kit: at('design/kit.fscss') } }), '.kit{top:0}'],
  ['libraries, with a source', FROM_KIT, () => ({ libraries: { kit: { source: KIT } } }), '.kit{top:0}'],
  [
    'libraries, with mixins',
    `${FROM_KIT}\n.a { @twice(gap, 1px, 2px) }`,
    () => ({ libraries: { kit: { mixins: { twice } } } }),
    '.a{gap:1px 2px}'
  ],
  ['theme, as an object', '.a { gap: theme(gap) }', () => ({ theme: { gap: '3px' } }), '.a{gap:3px}'],
  ['theme, as a path', '.a { gap: theme(gap) }', at => ({ theme: at('theme.json') }), '.a{gap:1px}'],
  [
    'theme, as a list',
    '.a { gap: theme(gap) theme(pad) }',
    at => ({ theme: [at('theme.json'), { gap: '3px' }] }),
    '.a{gap:3px 2px}'
  ],
  [
    'configParsers',
    '$c: create-config((gap: 1px), (), wider); .a { gap: map-get($c, gap) }',
    () => ({ configParsers: { wider: ({ gap }) => ({ gap: `1${gap}` }) } }),
    '.a{gap:11px}'
  ],
  ['rootVariables, by default', '$a: 1px; .a { top: $a }', () => ({}), ':root{--a:1px}.a{top:1px}'],
  ['rootVariables', '$a: 1px; .a { top: $a }', () => ({ rootVariables: false }), '.a{top:1px}'],
  ['shorthands', '.a { px: 1px }', () => ({ shorthands: false }), '.a{px:1px}']
])('%s', async (_, source, optionsFor, css) => {
  expect(await cssOf(source, optionsFor)).toBe(css)
})

test('seed', async () => {
  const source = `.a { order: ${'@random([1, 2, 3, 4, 5, 6, 7, 8, 9]) '.repeat(12)}}`
  const pick = async seed => (await compile(source, { seed })).css
  expect(await pick('a')).toBe(await pick('a'))
  expect(await pick('a')).not.toBe(await pick(7))
})

test.each([
  [
    'depth',
    2,
    '@define a() { top: 0 } @define b() { @a() } @define c() { @b() } @define d() { @c() } .a { @d() }'
  ],
  ['items', 5, '@arr a[count(9)]'],
  ['nodes', 5, '@arr a[count(9)] .a-@arr.a[] { top: 0 }'],
  ['bytes', 200, '.a { content: "rpt(90, abc)"; top: rpt(90, abc) }']
])('limits.%s', async (name, most, source) => {
  await compile(source)
  await expect(compile(source, { limits: { [name]: most } })).rejects.toThrow(`limits.${name}`)
})

test('libraryBase, remote and cacheDir', async () => {
  const server = await serve({ '/libraries/kit.fscss': KIT })
  const project = createProject()
  const options = {
    from: project.path('a.fscss'),
    libraryBase: `${server.url}/libraries/`,
    cacheDir: project.path('cache')
  }
  for (const remote of [false, { allow: ['cdn.example'] }]) {
    await expect(compile(FROM_KIT, { ...options, remote })).rejects.toThrow('remote')
  }
  expect(server.requests).toEqual([])
  for (const remote of [undefined, true, { allow: [`127.0.0.1:${server.port}`] }]) {
    expect(squeeze((await compile(FROM_KIT, { ...options, remote })).css)).toBe('.kit{top:0}')
  }
  expect(project.list('cache')).not.toEqual([])
})
