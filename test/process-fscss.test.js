const { spawnSync } = require('node:child_process')
const path = require('node:path')
const { processFscss } = require('postcss-fscss')
const { createProject, squeeze } = require('./support/project')

const SHEET = '@import((card) from "./kit.fscss") .a { @card() }'
const KIT = '@define card() { mt: 1px }'

test('imports and the config file are found from `inputDir`', async () => {
  const { root } = createProject({ 'kit.fscss': KIT, 'fscss.config.json': '{ "shorthands": false }' })
  expect(squeeze(await processFscss(SHEET, { inputDir: root }))).toBe('.a{mt:1px}')
})

test('by default they are found from the working directory, and warnings go to standard error', () => {
  const { root } = createProject({ 'kit.fscss': KIT })
  const script = `require(${JSON.stringify(require.resolve('postcss-fscss'))})
    .processFscss(${JSON.stringify(`${SHEET}\nexec(_warn, "careful")\nexec(_log, "seen")`)}).then(console.log)`
  const { stdout, stderr } = spawnSync(process.execPath, ['-e', script], { cwd: root, encoding: 'utf8' })
  expect(squeeze(stdout)).toBe('.a{margin-top:1px}')
  expect(stderr).toBe(`seen\n${path.join(root, '<input>.fscss')}:2:1: careful\n`)
})

test('a mistake rejects, with its place', async () => {
  await expect(processFscss('\n.a { @nothing() }')).rejects.toMatchObject({ name: 'CssSyntaxError', line: 2 })
  await expect(processFscss('.a { top: 0')).rejects.toMatchObject({ reason: 'Unclosed block' })
  await expect(processFscss(undefined)).rejects.toThrow('takes the text of a stylesheet')
  await expect(processFscss('', { inputDir: 1 })).rejects.toThrow('must be a path')
})
