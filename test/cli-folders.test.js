const fs = require('node:fs')
const { createProject, squeeze } = require('./support/project')
const { importOf } = require('./support/remote')
const { serve } = require('./support/server')

const sheet = size => `.a { top: num(${size} + 0)px }`
const css = size => `.a{top:${size}px}`
const QUIET = { code: 0, stdout: '', stderr: '' }

function outputOf(project, folder = 'dist') {
  const names = project.has(folder) ? fs.readdirSync(project.path(folder), { recursive: true }) : []
  const sheets = names.filter(name => name.endsWith('.css'))
  return Object.fromEntries(sheets.map(name => [name, squeeze(project.read(`${folder}/${name}`))]))
}

describe('--out-dir', () => {
  test('takes files and folders, keeps a folder’s shape, and skips partials', async () => {
    const project = createProject({
      'src/a.fscss': '@import "./_part.fscss";',
      'src/_part.fscss': sheet(1),
      'src/[id]/b.module.css': sheet(2),
      'src/plain.css': css(3),
      'src/_partials/c.fscss': '@broken(',
      'src/node_modules/d.fscss': '@broken(',
      'src/.cache/e.fscss': '@broken(',
      'src/notes.txt': '',
      'other/deep/f.fscss': sheet(4)
    })
    const paths = ['src', 'other/deep/f.fscss', 'src/_part.fscss', './src/a.fscss']
    expect(await project.run([...paths, '--out-dir', 'dist', '--map'])).toEqual(QUIET)
    const mapped = (size, name) => `${css(size)}/*# sourceMappingURL=${name}.map */`
    expect(outputOf(project)).toEqual({
      'a.css': mapped(1, 'a.css'),
      '[id]/b.module.css': mapped(2, 'b.module.css'),
      'plain.css': mapped(3, 'plain.css'),
      'f.css': mapped(4, 'f.css')
    })
    expect(JSON.parse(project.read('dist/f.css.map')).sources).toEqual(['../other/deep/f.fscss'])
  })

  test.each([
    ['.', 'dist', 'dist'],
    ['.', '.', '.']
  ])('does not take its own output for input: %s to %s', async (from, to, folder) => {
    const project = createProject()
    for (const size of [1, 2]) {
      project.write('a.fscss', sheet(size))
      expect(await project.run([from, '--out-dir', to])).toEqual(QUIET)
      expect(outputOf(project, folder)).toEqual({ 'a.css': css(size) })
    }
  })

  test('reports every broken sheet, and writes the others', async () => {
    const project = createProject({ 'a.fscss': '@no()', 'b.fscss': sheet(1), 'c.fscss': '\n@no()' })
    const { code, stderr } = await project.run(['.', '--out-dir', 'dist'])
    expect([code, outputOf(project)]).toEqual([1, { 'b.css': css(1) }])
    expect(stderr).toMatch(/a\.fscss:1:1: error[^]*c\.fscss:2:1: error/)
  })

  test.each([
    ['src/a.fscss lib/a.css --out-dir dist', 'Both src/a.fscss and lib/a.css would be written'],
    ['src/_b.fscss --out-dir dist', 'is a partial'],
    ['lib --out-dir lib', 'it is an input'],
    ['src --out-dir lib', 'it holds FSCSS'],
    ['src --out-dir lib/a.css', 'it is no folder'],
    ['none --out-dir dist', 'Cannot read none'],
    ['- --out-dir dist', 'not `-`'],
    ['src -d dist', '`--out-dir`?']
  ])('%s writes nothing', async (args, message) => {
    const project = createProject({ 'src/a.fscss': sheet(1), 'src/_b.fscss': '', 'lib/a.css': sheet(2) })
    const { code, stderr } = await project.run(args.split(' '))
    expect([code, project.has('dist'), project.read('lib/a.css')]).toEqual([1, false, sheet(2)])
    expect(stderr).toContain(message)
  })

  test('--watch follows new sheets, globs and a new config, and compiles only what a change concerns', async () => {
    const project = createProject({
      'src/a.fscss': '@import "../parts/**/*.fscss";',
      'parts/1.fscss': sheet(1),
      'src/b.fscss': '.b { w: 0 }'
    })
    const running = project.start(['src', '--out-dir', 'dist', '--watch'])
    const becomes = async expected => {
      const deadline = Date.now() + 20_000
      const isDone = () => Object.entries(expected).every(([name, text]) => outputOf(project)[name] === text)
      while (!isDone() && Date.now() < deadline) await new Promise(resolve => setTimeout(resolve, 20))
      expect(outputOf(project)).toMatchObject(expected)
    }
    await becomes({ 'a.css': css(1), 'b.css': '.b{width:0}' })
    project.write('src/new/c.fscss', sheet(3))
    await becomes({ 'new/c.css': css(3) })
    project.write('parts/deep/2.fscss', sheet(2))
    await becomes({ 'a.css': css(1) + css(2) })
    fs.rmSync(project.path('parts/1.fscss'))
    await becomes({ 'a.css': css(2) })
    expect(running.stderr.match(/Compiled src.b\./g)).toHaveLength(1)
    project.write('fscss.config.json', '{ "shorthands": false }')
    await becomes({ 'b.css': '.b{w:0}' })
  })
})

describe('a .css file as the output', () => {
  test.each([
    '@define pad() { padding: 0 }',
    '$gap: 4px;\n.b { top: $gap }',
    '.b { px: 4px }',
    '.b { @pad() }',
    '@define pad() {'
  ])('is kept if it holds FSCSS: %s', async source => {
    const project = createProject({ 'a.css': sheet(1), 'b.css': source })
    const { code, stderr } = await project.run(['a.css', 'b.css'])
    expect([code, project.read('b.css')]).toEqual([1, source])
    expect(stderr).toContain('it holds FSCSS')
  })

  test('is replaced if it is earlier output, with leftovers, a map, and under another config', async () => {
    const project = createProject({ 'src/fscss.config.json': '{ "shorthands": false }' })
    for (const size of [1, 2]) {
      project.write('src/a.fscss', `$a: ${size}; @mixin m { size: $a } .a { top: 1 px }`)
      expect((await project.run(['src/a.fscss', 'a.css', '--map'])).code).toBe(0)
      expect(project.read('a.css')).toContain(`size: ${size}`)
    }
  })
})

test('--strict fails on a warning, and writes nothing', async () => {
  const project = createProject({ 'a.fscss': '.a { top: 0 }\nexec(_warn, "careful")' })
  const { code, stderr } = await project.run(['a.fscss', '--strict'])
  expect([code, project.has('out.css')]).toEqual([1, false])
  expect(stderr).toContain('a.fscss:2:1: error: careful')
})

test('fscss lock reads each sheet’s config, and --no-remote builds from what it pinned', async () => {
  const server = await serve({ '/kit.fscss': '.kit { top: theme(top) }', '/theme.json': '{ "top": "1px" }' })
  const project = createProject({
    'app/fscss.config.json': JSON.stringify({ alias: { '~cdn': server.url }, exclude: 'old.css' }),
    'app/a.fscss': `@import "~cdn/theme.json";\n${importOf('~cdn/kit.fscss')}`,
    'app/old.css': importOf(`${server.url}/gone.fscss`),
    'themed/fscss.config.json': JSON.stringify({ theme: `${server.url}/theme.json?2` }),
    'themed/b.css': '.b { top: theme(top) }'
  })
  server.routes['/theme.json?2'] = '{ "top": "2px" }'
  const build = () => project.run(['app/a.fscss', '-', '--no-remote'])
  expect([(await build()).code, server.requests]).toEqual([1, []])
  expect((await project.run(['lock'])).stderr).toContain('pins 3 remote files')
  expect([squeeze((await build()).stdout), server.requests.length]).toEqual(['.kit{top:1px}', 3])
})
