const fs = require('node:fs')
const { SourceMap } = require('node:module')
const path = require('node:path')
const { version } = require('postcss-fscss/package.json')
const { createProject, squeeze } = require('./support/project')

const SHEET = '@define pad(n) { padding: @use(n); }\n.a { @pad(1px) }\n'
const CSS = '.a{padding:1px}'
const IMPORTING = '@import((pad) from "lib/pad")\n.a { @pad() }\n'
const padding = size => `@define pad() {\n  padding: ${size};\n}\n`

describe('input and output', () => {
  test('the output is out.css unless it is named, and its folder is made', async () => {
    const project = createProject({ 'my sheets/é.fscss': SHEET })
    expect(await project.run(['my sheets/é.fscss'])).toEqual({ code: 0, stdout: '', stderr: '' })
    await project.run(['my sheets/é.fscss', 'dist/css/a.css'])
    expect([project.read('out.css'), project.read('dist/css/a.css')].map(squeeze)).toEqual([CSS, CSS])
    expect(project.list('dist/css')).toEqual(['a.css'])
  })

  test('standard input is an FSCSS sheet that imports from the working directory', async () => {
    const project = createProject({ 'lib/pad.fscss': padding('1px') })
    expect(squeeze((await project.run(['-', '-'], { input: IMPORTING })).stdout)).toBe(CSS)
    expect(squeeze((await project.run(['-', '-'], { input: '.a { top: $x }' })).stdout)).toBe(
      '.a{top:var(--x)}'
    )
  })

  test('the entry is decoded, and keeps its line endings', async () => {
    const text = '.a {\r\n  content: "é";\r\n}\r\n'
    const project = createProject({ 'in.fscss': Buffer.from(`\uFEFF${text}`, 'utf16le') })
    expect((await project.run(['in.fscss', '-'])).stdout).toBe(text)
  })

  test('an output that is a link stays one, and its file keeps its mode', async () => {
    const project = createProject({ 'in.fscss': SHEET, 'real.css': '' })
    fs.chmodSync(project.path('real.css'), 0o640)
    project.link('out.css', 'real.css')
    await project.run(['in.fscss'])
    expect(squeeze(project.read('real.css'))).toBe(CSS)
    expect(fs.statSync(project.path('real.css')).mode & 0o777).toBe(0o640)
  })

  test('the output is replaced in one step, so a reader of the old one keeps it whole', async () => {
    const project = createProject({ 'in.fscss': SHEET, 'out.css': 'old' })
    const reader = fs.openSync(project.path('out.css'))
    await project.run(['in.fscss'])
    expect([fs.readFileSync(reader, 'utf8'), squeeze(project.read('out.css'))]).toEqual(['old', CSS])
    fs.closeSync(reader)
  })

  test.each([
    ['out.css'],
    ['in.fscss', './in.fscss'],
    ['in.fscss', 'link.css'],
    ['in.fscss', 'lib/pad.fscss']
  ])('an input is never overwritten (%#)', async (...args) => {
    const files = { 'in.fscss': IMPORTING, 'out.css': SHEET, 'lib/pad.fscss': padding('1px') }
    const project = createProject(files)
    project.link('link.css', 'in.fscss')
    expect(await project.run(args)).toMatchObject({ code: 1, stderr: expect.stringContaining('is an input') })
    for (const [name, text] of Object.entries(files)) expect(project.read(name)).toBe(text)
  })

  test('a reader that closes the pipe early is no error', async () => {
    const running = createProject({ 'in.fscss': '.a { top: 0 }\n'.repeat(50_000) }).start(['in.fscss', '-'])
    running.child.stdout.once('data', () => running.child.stdout.destroy())
    expect([await running.exit, running.stderr]).toEqual([0, ''])
  })
})

describe('options', () => {
  test('--map writes a map that leads into the module, or inlines it on stdout', async () => {
    const project = createProject({ 'in.fscss': IMPORTING, 'lib/pad.fscss': padding('1px') })
    await project.run(['in.fscss', 'dist/a.css', '--map'])
    const lines = project.read('dist/a.css').split('\n')
    const line = lines.findIndex(text => text.includes('padding'))
    const map = new SourceMap(JSON.parse(project.read('dist/a.css.map')))
    expect(map.findEntry(line, lines[line].indexOf('padding'))).toMatchObject({
      originalSource: '../lib/pad.fscss',
      originalLine: 1
    })
    expect(lines.at(-1)).toBe('/*# sourceMappingURL=a.css.map */')
    expect((await project.run(['--map', 'in.fscss', '-'])).stdout).toContain('sourceMappingURL=data:')
  })

  test('-I adds folders, in order', async () => {
    const files = {
      'in.fscss': IMPORTING,
      'a/lib/pad.fscss': padding('1px'),
      'b/lib/pad.fscss': padding('2px')
    }
    const { stdout, stderr } = await createProject(files).run([
      '-I',
      'none',
      '-Ia',
      '-I',
      'b',
      'in.fscss',
      '-'
    ])
    expect(stderr).toBe('fscss: warning: The include path none is not a folder.\n')
    expect(squeeze(stdout)).toBe(CSS)
  })

  test('--theme loads files from the working directory, the last winning', async () => {
    const { stdout } = await createProject({
      'src/in.fscss': '.a { color: theme(ink); top: theme(gap) }',
      'src/dark.json': '{ "ink": "wrong" }',
      'base.json': '{ "ink": "red", "gap": "1px" }',
      'dark.json': '{ "ink": "blue" }'
    }).run(['src/in.fscss', '-', '--theme', 'base.json', '--theme=dark.json'])
    expect(squeeze(stdout)).toBe('.a{color:blue;top:1px}')
  })

  test('--help and --version', async () => {
    const project = createProject()
    expect(await project.run(['--help'])).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('fscss INPUT')
    })
    expect(await project.run(['--version'])).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' })
  })

  test('docs prints a reference', async () => {
    const project = createProject({
      'lib.fscss': '/// Pads a box.\n@define pad(n: 1px) { padding: @use(n); }'
    })
    expect(await project.run(['docs', 'lib.fscss'])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/pad[^]*Pads a box/)
    })
  })

  test('a plain run loads no network, watch, theme or CSV code', async () => {
    const project = createProject({
      'in.fscss': IMPORTING,
      'lib/pad.fscss': padding('1px'),
      'spy.js': 'process.on("exit", () => console.log(Object.keys(require.cache).join("\\n")))'
    })
    const { stdout } = await project.run(['in.fscss'], { env: { NODE_OPTIONS: '--require ./spy.js' } })
    expect(stdout).toContain('cli.js')
    expect(stdout).not.toMatch(/node-fetch|remote|chokidar|jiti|json5|papaparse|resolve\.exports|st-core/)
  })
})

describe('messages', () => {
  test('an error prints its frame with no stack trace, and leaves the old output', async () => {
    const project = createProject({ 'in.fscss': `${SHEET}.b { @pda(1px) }\n`, 'out.css': 'old' })
    const { code, stdout, stderr } = await project.run(['in.fscss'])
    expect([code, stdout, project.read('out.css')]).toEqual([1, '', 'old'])
    expect(stderr).toMatch(/^in\.fscss:3:6: error: .*pda/)
    expect(stderr).toContain('> 3 | .b { @pda(1px) }')
    expect(stderr).not.toMatch(/\.js:\d+/)
  })

  test('logs and warnings go to stderr', async () => {
    const project = createProject({ 'in.fscss': `exec(_log, "hello")\nexec(_warn, "careful")\n${SHEET}` })
    const { code, stdout, stderr } = await project.run(['in.fscss', '-'])
    expect([code, squeeze(stdout), stderr]).toEqual([0, CSS, 'hello\nin.fscss:2:1: warning: careful\n'])
  })

  test.each([
    [[], 'Usage:'],
    [['none.fscss'], 'Cannot read none.fscss: no such file'],
    [['lib'], 'Cannot read lib: it is a folder'],
    [['in.fscss', 'lib'], 'Cannot write lib: it is a folder'],
    [['in.fscss', 'in.fscss/a.css'], 'Cannot write in.fscss/a.css'],
    [['in.fscss', '--wach'], 'Did you mean `--watch`?'],
    [['in.fscss', '-I'], '`-I` needs a path'],
    [['in.fscss', '--theme', '--map'], '`--theme` needs a path'],
    [['in.fscss', '--map=inline'], '`--map` takes no value'],
    [['in.fscss', '-o', 'a.css'], 'The output is the second argument'],
    [['build', 'in.fscss'], 'Compiling needs no command'],
    [['in'], 'Did you mean in.fscss?'],
    [['lib/*.fscss'], 'Name one sheet'],
    [['in.fscss', 'lib/theme.json'], 'it is not CSS'],
    [['in.fscss', '--theme', 'lib/them.json'], `lib${path.sep}theme.json?`],
    [['in.fscss', 'a.fscss', 'b.fscss'], 'Unexpected argument `b.fscss`'],
    [['in.fscss', 'lib/a.fscss'], 'it is not CSS'],
    [['in.fscss', '--update'], 'does not apply'],
    [['-', '--watch'], 'needs a file'],
    [['docs'], 'needs a file']
  ])('%j fails plainly', async (args, message) => {
    const project = createProject({ 'in.fscss': SHEET, 'lib/a.fscss': SHEET, 'lib/theme.json': '{}' })
    const { code, stdout, stderr } = await project.run(args)
    expect([code, stdout, project.list()]).toEqual([1, '', ['in.fscss', 'lib']])
    expect(stderr).toContain(message)
    expect(stderr).not.toMatch(/\.js:\d+/)
  })
})

describe('--watch', () => {
  function startWatching(files, flags = []) {
    const project = createProject(files)
    const running = project.start(['in.fscss', '--watch', ...flags])
    const until = async isDone => {
      const deadline = Date.now() + 20_000
      while (!isDone() && Date.now() < deadline) await new Promise(resolve => setTimeout(resolve, 20))
    }
    const output = () => project.has('out.css') && squeeze(project.read('out.css'))
    return {
      project,
      async expectPadding(size) {
        await until(() => output() === `.a{padding:${size}}`)
        expect(output()).toBe(`.a{padding:${size}}`)
        running.stderr = ''
      },
      async expectError(text) {
        await until(() => running.stderr.includes(text))
        expect(running.stderr).toContain(text)
      }
    }
  }

  test('follows edits, renamed saves and new imports', async () => {
    const { project, expectPadding } = startWatching({
      'in.fscss': IMPORTING,
      'lib/pad.fscss': padding('1px')
    })
    await expectPadding('1px')
    project.write('lib/pad.fscss', padding('2px'))
    await expectPadding('2px')
    project.write('lib/next', padding('3px'))
    fs.renameSync(project.path('lib/next'), project.path('lib/pad.fscss'))
    await expectPadding('3px')
    project.write('other/pad.fscss', padding('4px'))
    project.write('in.fscss', IMPORTING.replace('lib', 'other'))
    await expectPadding('4px')
    project.write('other/pad.fscss', padding('5px'))
    await expectPadding('5px')
  })

  describe.each([
    ['theme.json', size => `{ "gap": "${size}" }`],
    ['theme.cjs', size => `module.exports = { gap: '${size}' }`],
    ['theme.mjs', size => `export default { gap: '${size}' }`]
  ])('follows %s', (name, theme) => {
    const rule = '.a { padding: theme(gap) }'

    test.each([
      ['as an import', `@import "./${name}"; ${rule}`, []],
      ['given by --theme', rule, ['--theme', name]]
    ])('%s, through a mistake', async (_, sheet, flags) => {
      const { project, expectPadding, expectError } = startWatching(
        { 'in.fscss': sheet, [name]: theme('1px') },
        flags
      )
      await expectPadding('1px')
      project.write(name, theme('2px').slice(0, -1))
      await expectError(`${name}:1`)
      project.write(name, theme('3px'))
      await expectPadding('3px')
    })
  })

  test('follows the files that a theme imports, and data files', async () => {
    const { project, expectPadding } = startWatching({
      'in.fscss': '@import "./theme.mjs"; .a { padding: num(theme(gap) + data("gap.csv", n)) }',
      'theme.mjs': 'import base from "./base.cjs"; export default { gap: base.gap }',
      'base.cjs': 'exports.gap = "1px"',
      'gap.csv': 'n\n10\n'
    })
    await expectPadding('11px')
    project.write('base.cjs', 'exports.gap = "2px"')
    await expectPadding('12px')
    project.write('gap.csv', 'n\n20\n')
    await expectPadding('22px')
  })

  test('recovers as a missing entry and import are created, broken, removed and fixed', async () => {
    const { project, expectPadding, expectError } = startWatching({})
    await expectError('no such file')
    project.write('in.fscss', IMPORTING)
    await expectError('Cannot find "lib/pad"')
    project.write('lib/pad/_index.fscss', '@define pad() {')
    await expectError('_index.fscss:1')
    project.write('lib/pad/_index.fscss', padding('1px'))
    await expectPadding('1px')
    fs.rmSync(project.path('lib'), { recursive: true })
    await expectError('Cannot find "lib/pad"')
    await expectPadding('1px')
    project.write('lib/pad.fscss', padding('2px'))
    await expectPadding('2px')
  })
})
