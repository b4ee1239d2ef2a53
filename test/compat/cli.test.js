const { createProject, squeeze } = require('../support/project')

const SHEET = '.a { top: num(1 + 1)px }'
const CSS = '.a{top:2px}'

test('fscss INPUT [OUTPUT]', async () => {
  const project = createProject({ 'a.fscss': SHEET })
  expect(await project.run(['a.fscss'])).toEqual({ code: 0, stdout: '', stderr: '' })
  await project.run(['a.fscss', 'dist/a.css'])
  const piped = await project.run(['-', '-'], { input: SHEET })
  expect([project.read('out.css'), project.read('dist/a.css'), piped.stdout].map(squeeze)).toEqual([
    CSS,
    CSS,
    CSS
  ])
})

test('a mistake exits with 1, and names its place on standard error', async () => {
  const project = createProject({ 'a.fscss': '.a {\n  @nothing()\n}' })
  expect(await project.run(['a.fscss', '-'])).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringContaining('a.fscss:2:3')
  })
})

test('--map', async () => {
  const project = createProject({ 'a.fscss': SHEET })
  await project.run(['a.fscss', 'a.css', '--map'])
  expect(JSON.parse(project.read('a.css.map')).sources).toEqual(['a.fscss'])
  expect((await project.run(['a.fscss', '-', '--map'])).stdout).toContain('sourceMappingURL=data:')
})

test('-I, --include-path and --theme, each repeated', async () => {
  const project = createProject({
    'a.fscss': '@import((*) from "b.fscss")\n@import((*) from "c.fscss")',
    'one/b.fscss': '.b { top: theme(top) }',
    'two/c.fscss': '.c { gap: theme(gap) }',
    'one.json': '{ "top": "1px", "gap": "1px" }',
    'two.json': '{ "gap": "2px" }'
  })
  const { stdout } = await project.run(
    'a.fscss - -I one --include-path two --theme one.json --theme two.json'.split(' ')
  )
  expect(squeeze(stdout)).toBe('.b{top:1px}.c{gap:2px}')
})

test.each(['-w', '--watch'])('%s', async flag => {
  const project = createProject({ 'a.fscss': SHEET })
  const { child } = project.start(['a.fscss', 'a.css', flag])
  const becomes = async (css, meanwhile) => {
    while (!project.has('a.css') || squeeze(project.read('a.css')) !== css) {
      expect(child.exitCode ?? child.signalCode).toBeNull()
      meanwhile?.()
      await new Promise(resolve => setTimeout(resolve, 300))
    }
  }
  await becomes(CSS)
  await becomes('.b{top:0}', () => project.write('a.fscss', '.b { top: 0 }'))
})

test('fscss docs FILE', async () => {
  const project = createProject({
    'kit.fscss': '/// Draws a card.\n@define card(pad: 1rem) { px: @use(pad) }'
  })
  expect((await project.run(['docs', 'kit.fscss'])).stdout).toMatch(/card[^]*Draws a card\./)
})

test.each([
  ['-h', /fscss INPUT/],
  ['--help', /fscss INPUT/],
  ['-v', /^\d+\.\d+\.\d+\n$/],
  ['--version', /^\d+\.\d+\.\d+\n$/]
])('%s', async (flag, text) => {
  expect(await createProject().run([flag])).toEqual({
    code: 0,
    stdout: expect.stringMatching(text),
    stderr: ''
  })
})
