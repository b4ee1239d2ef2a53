const { parsersFor, run, warningsOf } = require('./support/language')
const { createProject, squeeze } = require('./support/project')

const FLAT = '@define flat() { margin: 0 } .a { @flat() }'
const IMPORTS = '{ "imports": { "#*": "./src/*" } }'

async function compile(files, options) {
  const project = createProject(files)
  const [[name, source]] = Object.entries(files)
  const results = await project.within(() =>
    Promise.all(
      parsersFor(source).map(parser => run(source, { from: project.path(name), parser, ...options }))
    )
  )
  expect(results.flatMap(warningsOf)).toEqual([])
  expect(squeeze(results.at(-1).css)).toBe(squeeze(results[0].css))
  return squeeze(results[0].css)
}

describe('an imported .css file that holds FSCSS is a module', () => {
  test.each([
    [{ 'in.css': '@import "./a.css"; .b { @flat() }', 'a.css': FLAT }, '.a{margin:0}.b{margin:0}'],
    [
      { 'in.css': '@import url(a.css) layer(x) print;', 'a.css': FLAT },
      '@media print{@layer x{.a{margin:0}}}'
    ],
    [{ 'in.css': '@IMPORT "./a";', 'a.css': FLAT }, '.a{margin:0}'],
    [
      { 'in.css': '@import "./d/a.css";', 'd/a.css': '@import "../b.css"; .c { top: 0 }', 'b.css': FLAT },
      '.a{margin:0}.c{top:0}'
    ],
    [{ 'in.css': '@import "./a.css";', 'a.css': '@import "./b.fscss";', 'b.fscss': FLAT }, '.a{margin:0}'],
    [
      { 'in.css': '@import "./a.css"; .b { line-clamp: 2 }', 'a.css': '.a { mt: num(1 + 1)px }' },
      '.a{margin-top:2px}.b{line-clamp:2}'
    ],
    [{ 'in.fscss': '@import "./a.css"; @define t() { top: 0 }', 'a.css': '.a { @t(); }' }, '.a{top:0}'],
    [
      {
        'in.css': '@import "./p.css"; @import "./a.css"; @import "./q.css";',
        'a.css': FLAT,
        'p.css': '.p{}',
        'q.css': '.q{}'
      },
      '@import "./p.css";.a{margin:0}.q{}'
    ],
    [{ 'in.css': '@import "~/a.css";', 'src/a.css': FLAT }, '.a{margin:0}'],
    [{ 'in.css': '@import "#a.css";', 'package.json': IMPORTS, 'src/a.css': FLAT }, '.a{margin:0}'],
    [{ 'in.css': '@import "#a.fscss";', 'package.json': IMPORTS, 'src/a.fscss': FLAT }, '.a{margin:0}']
  ])('%j', async (files, css) => expect(await compile(files, { alias: { '~': './src' } })).toBe(css))

  test.each([
    [
      {
        'a.css': '@page { size: A4 } .a { line-clamp: 2; content: "num(1) @define x" } /* @define x() {} */'
      },
      {}
    ],
    [{ 'a.css': '@import "./in.css"; .a {' }, {}],
    [{ 'a.css': FLAT }, { exclude: '**/a.css' }],
    [{}, {}]
  ])('but not in %j', async (files, options) => {
    expect(await compile({ 'in.css': '@import "./a.css";', ...files }, options)).toBe('@import "./a.css";')
  })

  test('in a package of the workspace, and not in an installed one', async () => {
    const project = createProject({
      'packages/ui/package.json': '{ "exports": { "./theme": { "style": "./a.css" } } }',
      'packages/ui/a.css': FLAT,
      'node_modules/kit/a.css': FLAT
    })
    project.link('node_modules/ui', 'packages/ui')
    const { css } = await run('@import "kit/a.css"; @import "ui/theme";', { from: project.path('in.css') })
    expect(squeeze(css)).toBe('@import "kit/a.css";.a{margin:0}')
  })

  test('one that is plain today is watched all the same', async () => {
    const project = createProject({ 'a.css': '.a {}' })
    const { messages } = await run('@import "./a.css";', { from: project.path('in.css') })
    expect(messages).toMatchObject([{ type: 'dependency', file: project.path('a.css') }])
  })
})

describe("Tailwind's paths", () => {
  test.each(['k.fscss', 'k.css'])('@reference to %s', async name => {
    const files = {
      'in.css': `@reference "./${name}"; .b { @flat() }`,
      [name]: `@import "tailwindcss" source(none); ${FLAT}`
    }
    expect(await compile(files)).toBe(
      '@media reference{@import "tailwindcss" source(none);.a{margin:0}}.b{margin:0}'
    )
  })

  test("in a module start from the module's folder", async () => {
    const module =
      '@import "tailwindcss" source("../src"); @source not "(a) b/**/*.html"; @source inline("p-1"); @plugin "./p"; @plugin "pkg"; @config "../c.js";'
    expect(await compile({ 'in.fscss': '@import "./d/m.fscss";', 'd/m.fscss': module })).toBe(
      '@import "tailwindcss" source("./src");@source not "./d/(a) b/**/*.html";@source inline("p-1");@plugin "./d/p";@plugin "pkg";@config "./c.js";'
    )
  })
})

describe('conditions', () => {
  test.each([
    [
      '@import "./a.fscss" layer(x) supports(top: 0) print;',
      '@supports (top:0){@media print{@layer x{.a{margin:0}}}}'
    ],
    ['@import "./b.fscss" print;', '@media print{@layer y{.a{margin:0}}}'],
    ['@Import "./a.fscss"\n  layer(x)\n  (width > 0);', '@media (width > 0){@layer x{.a{margin:0}}}'],
    ['@import "./a.fscss"\nprint { top: 0; }', '.a{margin:0}print{top:0}']
  ])('%j', async (source, css) => {
    expect(
      await compile({ 'in.fscss': source, 'a.fscss': FLAT, 'b.fscss': '@import "./a.fscss" layer(y);' })
    ).toBe(css)
  })
})

describe('a glob', () => {
  const parts = { 'p/b.fscss': '.b { @flat() }', 'p/a.fscss': FLAT, 'p/d/c.fscss': '.c {}' }

  test.each([
    ['@import "./p/*.fscss";', '.a{margin:0}.b{margin:0}'],
    [
      '@import "./p/**/*.fscss" print;',
      '@media print{.a{margin:0}}@media print{.b{margin:0}}@media print{.c{}}'
    ],
    ['@import((*) from "./**/{a,in}.fscss")', '.a{margin:0}']
  ])('%s', async (source, css) => expect(await compile({ 'in.fscss': source, ...parts })).toBe(css))

  test('has its folder watched, and warns while nothing matches', async () => {
    const project = createProject({ 'p/a.txt': '' })
    const result = await run('@import "./p/*.fscss";', { from: project.path('in.fscss') })
    expect(result.messages).toContainEqual(
      expect.objectContaining({ type: 'dir-dependency', dir: project.path('p') })
    )
    expect(warningsOf(result)).toEqual(['No sheet matches "./p/*.fscss".'])
  })
})
