// `@import "./legacy.scss"`, through both of Sass's packages.
const { execFile } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { promisify } = require('node:util')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const syntax = require('postcss-fscss/syntax')
const { SourceMapConsumer } = require('source-map-js')
const { createProject, squeeze } = require('./support/project')
const { remoteProject } = require('./support/remote')
const { serve } = require('./support/server')
const { dependencies } = require('../package.json')

const ROOT = path.join(__dirname, '..')

function link(project, name) {
  fs.mkdirSync(path.dirname(project.path(`node_modules/${name}`)), { recursive: true })
  fs.symlinkSync(path.join(ROOT, 'node_modules', name), project.path(`node_modules/${name}`), 'junction')
}

function runNode(project, script) {
  return promisify(execFile)(process.execPath, ['-e', script], { cwd: project.root })
}

describe.each(['sass-embedded', 'sass'])('with %s', name => {
  function create(files) {
    const project = createProject(files)
    link(project, name)
    const from = project.path('app.fscss')
    return { ...project, from, compile: (source, options) => fscss.compile(source, { from, ...options }) }
  }
  const cssOf = async (source, files, options) => squeeze((await create(files).compile(source, options)).css)

  test('the CSS stands in its place, once, and is not read as FSCSS', async () => {
    const files = {
      'legacy.scss': '$n: 2; .a { &-b { px: $n * 1px; content: "é $n!"; top: num(1) } }',
      '_old.sass': '.c\n  d: e'
    }
    const source =
      'x { y: z } @import "./legacy.scss"; @import url(old.sass); @import "legacy.scss"; v { px: 0 }'
    expect(await cssOf(source, files)).toBe(
      'x{y:z}.a-b{px:2px;content:"é $n!";top:num(1)}.c{d:e}v{padding-left:0;padding-right:0}'
    )
  })

  test('it takes conditions, globs and a place in a rule, and its own imports lead the output', async () => {
    const files = {
      'a.scss': '@import url(https://fonts.example/a.css); a { b: c }',
      'all/1.scss': 'd { e: f }',
      'all/_part.scss': 'no { no: no }'
    }
    expect(
      await cssOf('x { y: z } @import "a.scss" layer(old) print; .in { @import "all/*.scss"; }', files)
    ).toBe(
      '@import url(https://fonts.example/a.css) layer(old) print;x{y:z}@media print{@layer old{a{b:c}}}.in{d{e:f}}'
    )
  })

  test('PostCSS can run synchronously', () => {
    const { from } = create({ 'a.scss': 'a { b: 1 + 2 }' })
    expect(squeeze(postcss([fscss()]).process('@import "./a.scss";', { from, syntax }).css)).toBe('a{b:3}')
  })

  test("Sass gets the sheet's theme as it is there, and may load more without changing it", async () => {
    const files = {
      'theme.json': '{ "gap": "2px", "ink": "#123456" }',
      'themes/dark.json': '{ "gap": "9px" }',
      'config.js': 'module.exports = theme => ({ gap: theme.gap })',
      'a.scss':
        '@use "sass:map"; @use "config.js" as *; a { b: theme(gap) * 2 theme(font) map.get($config, gap) px-rem(20) }',
      'b.scss': '@import "themes/dark.json"; c { d: theme(gap) theme(ink) theme(font) }'
    }
    const source = `@import "theme.json"; $theme: (gap: 3px, font: "A B"); $root-font-size: 10px;
      @import "a.scss"; @import "b.scss"; e { f: theme(gap) }`
    expect(await cssOf(source, files, { rootVariables: false })).toBe(
      'a{b:6px "A B" 3px 2rem}c{d:9px #123456 "A B"}e{f:3px}'
    )
  })

  test('Sass finds files by `alias`, `includePaths` and package, and each is a dependency', async () => {
    const loaded = {
      'design/_a.scss': 'a { x: 1 }',
      'lib/_b.scss': 'b { x: 2 }',
      'node_modules/kit/src/_index.scss': 'c { x: 3 }',
      'node_modules/kit/more/_d.scss': 'd { x: 4 }',
      'src/theme.json': '{}',
      'src/main.scss':
        '@use "@/a"; @use "b"; @use "kit"; @use "~kit/more/d"; @use "pkg:kit" as k; @use "theme.json";'
    }
    const manifest = '{ "exports": { ".": { "sass": "./src/index.scss", "default": "./index.js" } } }'
    const project = create({ ...loaded, 'node_modules/kit/package.json': manifest })
    const options = { alias: { '@': project.path('design') }, includePaths: [project.path('lib')] }
    const result = await project.compile('@import "./src/main.scss";', options)
    expect(squeeze(result.css)).toBe('a{x:1}b{x:2}c{x:3}d{x:4}')
    expect(result.dependencies.sort()).toEqual(Object.keys(loaded).map(project.path).sort())
  })

  test.each([false, true])('a url() leads to the same file (map: %s)', async map => {
    const files = {
      'old/main.scss': '@use "one/a"; @use "two/b"; c { d: url(none.png) }',
      'old/one/_a.scss': 'a { b: url(icon.svg), url("logo.svg#x") }',
      'old/two/_b.scss': 'b { c: url(icon.svg) }',
      ...Object.fromEntries(['logo', 'one/icon', 'two/icon'].map(image => [`old/${image}.svg`, '']))
    }
    expect(await cssOf('@import "./old/main.scss";', files, { map })).toBe(
      'a{b:url(old/one/icon.svg),url("old/logo.svg#x")}b{c:url(old/two/icon.svg)}c{d:url(none.png)}'
    )
  })

  test('the source map leads to the Sass', async () => {
    const part = '@mixin pad {\n\n    padding: 1px;\n}'
    const project = create({
      'a b/_part.scss': part,
      'main.scss': '@use "a b/part";\n\n.a {\n  @include part.pad;\n}'
    })
    const { css, map } = await project.compile('@import "main.scss";\n.b { top: 0 }', {
      map: true,
      to: project.path('app.css')
    })
    const consumer = new SourceMapConsumer(JSON.parse(map))
    const origin = text => {
      const lines = css.slice(0, css.indexOf(text)).split('\n')
      const { source, line, column } = consumer.originalPositionFor({
        line: lines.length,
        column: lines.at(-1).length
      })
      return `${source}:${line}:${column}`
    }
    expect(['.a', 'padding', 'top'].map(origin)).toEqual([
      'main.scss:3:0',
      'a%20b/_part.scss:3:4',
      'app.fscss:2:5'
    ])
    expect(consumer.sourceContentFor('a%20b/_part.scss')).toBe(part)
  })

  test('an error is at the Sass line, and a watcher learns what could mend it', async () => {
    const project = create({ 'main.scss': '@use "a/part";', 'a/_part.scss': '\na { b: theme(gpa) }' })
    const fail = () => project.compile('@import "main.scss";', { theme: { gap: 1 } }).catch(error => error)
    const error = await fail()
    expect(error).toMatchObject({
      name: 'CssSyntaxError',
      file: project.path('a/_part.scss'),
      line: 2,
      column: 8
    })
    expect(error.reason).toBe(
      `The theme has no key \`gpa\`. Did you mean \`gap\`?\n  from ${project.path('main.scss')}:1:1`
    )
    expect(error.dependencies).toEqual(
      expect.arrayContaining(['main.scss', 'a/_part.scss'].map(project.path))
    )

    project.write('a/_part.scss', '@use "late";')
    expect((await fail()).dependencies).toContain(project.path('a/_late.scss'))
    project.write('a/_part.scss', '\n\n@use "theme.json";')
    project.write('a/theme.json', '{ broken')
    expect(await fail()).toMatchObject({ line: 3, reason: expect.stringContaining('theme.json:1:3') })
  })

  test("warnings are at their Sass lines, but for an installed package's deprecations", async () => {
    const project = create({
      'main.scss': '@use "kit";\n@use "a/part";\n@debug "seen";\n@import "a/empty";',
      'a/_part.scss': '\n  @warn "careful";',
      'a/_empty.scss': '',
      'node_modules/kit/_index.scss': '@import "x";',
      'node_modules/kit/_x.scss': ''
    })
    const { warnings, messages } = await project.compile('@import "main.scss"; @import "kit/index.scss";')
    expect(
      warnings.map(({ node, line, text }) => [node.source.input.file, line, text.slice(0, 18)]).sort()
    ).toEqual([
      [project.path('a/_part.scss'), 2, 'careful'],
      [project.path('main.scss'), 4, 'Sass @import rules']
    ])
    expect(messages.map(({ text }) => text)).toEqual(['seen'])
  })

  test("a warning about a theme is at Sass's import of it", async () => {
    const project = create({
      'a.scss': '\n@use "a.tokens.json";',
      'a.tokens.json': '{ "a": { "$value": "1px", "$tpye": "dimension" } }'
    })
    expect((await project.compile('@import "a.scss";')).warnings).toMatchObject([
      { line: 2, text: expect.stringContaining('$tpye') }
    ])
  })

  test('one compiler serves a build, and does not hold the process', async () => {
    const project = create({ 'a.scss': 'a { b: 1 + 2 }' })
    const script = `
      let workers = 0
      require('node:diagnostics_channel').subscribe('worker_threads', () => workers++)
      const build = () => require(${JSON.stringify(ROOT)}).compile('@import "./a.scss";')
      build().then(() => new Promise(resolve => setTimeout(resolve, 50))).then(build).then(({ css }) => {
        const loaded = Object.keys(require.cache).some(file => /node_modules.${name}[/\\\\]/.test(file))
        // It fires only if something else keeps the process alive.
        setTimeout(() => console.log('held'), 3000).unref()
        console.log(JSON.stringify({ css, workers, loaded }))
      })`
    const { stdout } = await runNode(project, script)
    expect(JSON.parse(stdout)).toEqual({
      css: 'a {\n  b: 3;\n}',
      workers: name === 'sass' ? 0 : 1,
      loaded: true
    })
  })
})

test('with no Sass installed the error says what to install, and other sheets compile', async () => {
  const project = createProject({ 'a.scss': '' })
  fs.cpSync(path.join(ROOT, 'packages/postcss-fscss/dist'), project.path('dist'), { recursive: true })
  for (const name of ['postcss', ...Object.keys(dependencies)]) link(project, name)
  const script = `const { compile } = require('./dist')
    require('./dist/sass').sassOptions()
    compile('a { px: 0 }').then(({ css }) => console.log(css))
      .then(() => compile('\\n@import "./a.scss";')).catch(({ line, reason }) => console.log(line, reason))`
  expect((await runNode(project, script)).stdout).toMatch(
    /padding-left.*\n2 .*not installed\. Run `npm install --save-dev sass-embedded`/s
  )
})

test("a plain CSS file's import is left to the bundler", async () => {
  const source = '@import "./a.scss";\na { b: c }'
  expect((await fscss.compile(source, { from: createProject({ 'a.scss': '' }).path('app.css') })).css).toBe(
    source
  )
})

test.each([
  ['@import "./nope.scss";', 'Cannot find "./nope.scss"'],
  ['@import "http://127.0.0.1:1/a.scss";', 'Only a local Sass file'],
  ['@import "a.scss", "b.scss";', 'Write one for each'],
  ['@import "a.scss"\na { b: c }', 'needs a `;`'],
  ['@import "a.scss"\n@import "b.scss";', 'needs a `;`']
])('%s is an error', async (source, message) => {
  await expect(fscss.compile(source, { remote: false })).rejects.toThrow(message)
})

test('a remote module cannot import Sass, here or there', async () => {
  const server = await serve({ '/kit.fscss': '@define load(file) { @import "@use(file).scss"; }' })
  const project = remoteProject(server, { 'a.scss': 'a { b: c }' })
  const source = `@import((*) from "${server.url}/kit.fscss") @load(a)`
  await expect(project.compile(source)).rejects.toThrow(/the remote module .* cannot import any/)
  expect(server.requests.map(({ url }) => url)).toEqual(['/kit.fscss'])
})

test("a watcher of Sass's output learns of the option's theme", async () => {
  const project = createProject({ 'theme.json': '{}' })
  const options = { from: project.path('a.scss'), theme: project.path('theme.json') }
  expect((await fscss.compile('a { b: c }', options)).dependencies).toEqual([options.theme])
})
