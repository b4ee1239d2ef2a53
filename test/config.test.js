const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const { createProject, squeeze } = require('./support/project')

const INK = '@define ink() { color: navy }'
const USES_INK = '@import((ink) from "~kit/ink")\n.a { @ink() }'
const ALIAS = '{ "alias": { "~kit": "./design" } }'
const SHORT = '.a { px: 1px }'

const run = (project, source, options, name = 'src/a.fscss') =>
  postcss([fscss(options)]).process(source, { from: project.path(name) })
const cssOf = (...args) => squeeze(run(...args).css)
const filesOf = ({ messages }) => messages.filter(({ type }) => type === 'dependency').map(({ file }) => file)

describe('finding', () => {
  test.each([
    ['js', `module.exports = ${ALIAS}`],
    ['js', `export default ${ALIAS}`],
    ['cjs', `module.exports = ${ALIAS}`],
    ['mjs', 'export const alias = { "~kit": "design" }'],
    ['ts', `import type { Options } from 'postcss-fscss'\nexport default ${ALIAS} satisfies Options`],
    ['json', `\uFEFF${ALIAS}`]
  ])('fscss.config.%s is read at once: %s', (extension, text) => {
    const project = createProject({ [`fscss.config.${extension}`]: text, 'design/ink.fscss': INK })
    expect(cssOf(project, USES_INK)).toBe('.a{color:navy}')
  })

  test('the nearest config counts, and one in an installed package never does', () => {
    const project = createProject({
      'fscss.config.json': '{ "shorthands": false }',
      'app/fscss.config.json': '{}',
      'node_modules/kit/fscss.config.js': 'throw new Error("ran")',
      'node_modules/fscss.config.js': 'throw new Error("ran")'
    })
    expect(cssOf(project, SHORT)).toBe('.a{px:1px}')
    expect(cssOf(project, SHORT, {}, 'app/deep/a.fscss')).toContain('padding')
    expect(cssOf(project, SHORT, {}, 'node_modules/kit/a.fscss')).toBe('.a{px:1px}')
  })

  test('`config` names another file, or none', () => {
    const project = createProject({
      'fscss.config.js': 'throw new Error("ran")',
      'tools/styles.json': '{ "alias": { "~kit": "../design" } }',
      'design/ink.fscss': INK
    })
    expect(cssOf(project, USES_INK, { config: project.path('tools/styles.json') })).toBe('.a{color:navy}')
    expect(filesOf(run(project, SHORT, { config: false }))).toEqual([])
    expect(() => cssOf(project, SHORT, { config: project.path('no.js') })).toThrow(/no\.js.*no such file/)
  })

  test('direct options win key by key, unless they are undefined', () => {
    const project = createProject({
      'fscss.config.json': '{ "shorthands": false, "rootVariables": false, "limits": { "items": 2 } }'
    })
    const source = `$a: 1; ${SHORT}`
    expect(cssOf(project, source, { rootVariables: true, shorthands: undefined })).toBe(
      ':root{--a:1}.a{px:1px}'
    )
    expect(() => cssOf(project, '@arr a[count(3)]')).toThrow('limits.items')
  })

  test('paths and packages start from the config’s folder', () => {
    const project = createProject({
      'fscss.config.js': `module.exports = {
        includePaths: ['shared'], theme: ['base.json', 'brand/theme.json', { c: 3 }],
        libraries: { kit: 'design/ink' }, alias: { '~brand': 'brand' } }`,
      'base.json': '{ "a": 1 }',
      'shared/one.fscss': '.one { top: 0 }',
      'design/ink.fscss': INK,
      'node_modules/brand/theme.json': '{ "b": 2 }',
      'node_modules/brand/two.fscss': '.two { top: 0 }'
    })
    const source = `@import "one.fscss"; @import "~brand/two.fscss"; @import((ink) from kit)
      .a { @ink() order: theme(a) theme(b) theme(c) }`
    expect(cssOf(project, source)).toBe('.one{top:0}.two{top:0}.a{color:navy;order:1 2 3}')
  })

  test('compile() and the CLI read it too', async () => {
    const files = { 'fscss.config.json': ALIAS, 'design/ink.fscss': INK, 'src/a.fscss': USES_INK }
    const project = createProject({ ...files, 'other.json': '{}' })
    const { css, dependencies } = await project.within(() => fscss.compile(USES_INK))
    expect(css).toContain('navy')
    expect(dependencies).toContain(project.path('fscss.config.json'))
    expect((await project.run(['src/a.fscss', '-'])).stdout).toContain('navy')
    expect((await project.run(['src/a.fscss', '-', '--config', 'other.json'])).stderr).toContain(
      'Cannot find'
    )
    expect((await project.run(['lock'])).code).toBe(0)
  })
})

describe('changes', () => {
  const COUNTING = `require('node:fs').appendFileSync(__dirname + '/runs', 'x')
    module.exports = { theme: require('./tokens.js') }`

  test('it runs once for many sheets, and again after each edit of the same size', () => {
    const project = createProject({ 'fscss.config.js': COUNTING })
    for (let gap = 1; gap < 10; gap++) {
      project.write('tokens.js', `exports.gap = ${gap}`)
      for (const name of ['a.fscss', 'deep/b.fscss'])
        expect(cssOf(project, '.a { top: theme(gap) }', {}, name)).toBe(`.a{top:${gap}}`)
    }
    expect(project.read('runs')).toHaveLength(9)
  })

  test('a config that appears or goes counts at once', () => {
    const project = createProject()
    expect(cssOf(project, SHORT)).toContain('padding')
    project.write('fscss.config.json', '{ "shorthands": false }')
    expect(cssOf(project, SHORT)).toBe('.a{px:1px}')
    fs.rmSync(project.path('fscss.config.json'))
    expect(cssOf(project, SHORT)).toContain('padding')
  })

  test.each(['a.fscss', 'plain.css', 'old.css'])('it and its imports are dependencies of %s', name => {
    const project = createProject({ 'fscss.config.js': COUNTING, 'tokens.js': '' })
    expect(filesOf(run(project, '.a { top: 0 }', { exclude: '**/old.css' }, name))).toEqual(
      ['fscss.config.js', 'tokens.js'].map(project.path)
    )
  })

  test('memory stays flat over 1,000 edits', () => {
    const project = createProject()
    const script = `
      const fs = require('node:fs'), { compile } = require(${JSON.stringify(require.resolve('postcss-fscss'))})
      const rebuild = async count => {
        for (let i = 0; i < count; i++) {
          fs.writeFileSync('fscss.config.js', 'module.exports = { seed: String(Array(20000).fill(' + i + ')) }')
          await compile('.a { px: 1px }')
        }
        gc()
        return process.memoryUsage().heapUsed
      }
      rebuild(50).then(async before => console.log((await rebuild(1000)) - before))`
    const growth = execFileSync(process.execPath, ['--expose-gc', '-e', script], { cwd: project.root })
    // Keeping each config would take 80 MB.
    expect(parseInt(growth)).toBeLessThan(10e6)
  })
})

describe('a broken config', () => {
  test.each([
    ['js', 'module.exports = {\n  alais: {}\n}', 2, /no option `alais`.*`alias`/],
    ['json', '{\n\n"strict": "yes" }', 3, /`strict`.*must be `true` or `false`/],
    ['json', '{ "limits": {\n"deep": 1 } }', 2, /`limits\.deep`/],
    ['json', '{ "foreign": "@mixin" }', 1, /`foreign`.*a list/],
    ['json', '{ "config": false }', 1, /`config` cannot be set/],
    ['json', '{\n"seed": 1,\n}', 3, /not valid JSON.*need a \.js file/],
    ['mjs', 'export default {\n a b }', 2, /not valid JavaScript/],
    ['js', '\nmissing()', 2, /missing is not defined/],
    ['js', 'module.exports = () => ({})', undefined, /must export an object/],
    ['js', 'module.exports = Promise.reject(1)', undefined, /no promise/]
  ])('%s: %j', async (extension, text, line, reason) => {
    const name = `fscss.config.${extension}`
    const project = createProject({ [name]: text })
    const error = await run(project, SHORT).catch(error => error)
    expect(error).toMatchObject({ file: project.path(name), dependencies: [project.path(name)] })
    expect(error.line).toBe(line)
    expect(error.reason).toMatch(reason)
    expect(error.reason).toContain(name)
  })
})

describe('include and exclude', () => {
  const SOURCE = '$gap: 4px; .a { top: $gap }'

  test.each([
    [{ exclude: ['**/old.css'] }, 'src/.hidden/old.css', false],
    [{ exclude: 'src/legacy' }, 'src/legacy/deep/a.css', false],
    [{ exclude: './src/legacy/' }, 'src/legacy-not/a.css', true],
    [{ exclude: ['src/**', '!src/new/**'] }, 'src/new/a.css', true],
    [{ exclude: ['**/*'] }, 'a.fscss', true],
    [{ exclude: ['**/shop*/**'] }, 'a.css', true],
    [{ exclude: ['**/Old.vue'] }, 'Old.vue?vue&type=style&lang.css', false],
    [{ exclude: ['../*.css'] }, '../a.css', false],
    [{ include: ['src/*.{css,pcss}'] }, 'src/a.pcss', true],
    [{ include: ['src/*.css'] }, 'vendor/a.css', false],
    [{ include: ['src/**'], exclude: ['**/b.css'] }, 'src/b.css', false],
    [{ include: [] }, 'a.css', false]
  ])('%j on %s compiles: %s', async (options, name, isCompiled) => {
    const folder = 'shop (v2) [x]'
    const project = createProject({ [`${folder}/options.json`]: JSON.stringify(options) })
    const before = process.cwd()
    process.chdir(project.path(folder))
    try {
      for (const given of [options, { config: 'options.json' }])
        expect(run(project, SOURCE, given, `${folder}/${name}`).css !== SOURCE).toBe(isCompiled)
    } finally {
      process.chdir(before)
    }
  })

  test('a config’s globs start from its folder, and compile() does not parse what they exclude', async () => {
    const project = createProject({ 'fscss.config.json': '{ "exclude": ["old/*.css"] }' })
    const source = '$a: 1; .a { {{ template }'
    expect((await fscss.compile(source, { from: project.path('old/a.css') })).css).toBe(source)
  })
})
