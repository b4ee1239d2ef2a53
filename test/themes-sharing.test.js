// A theme is built once for all the sheets of a process. These are the things that this could break.
const { execFile } = require('node:child_process')
const fs = require('node:fs')
const { setTimeout: sleep } = require('node:timers/promises')
const { promisify } = require('node:util')
const { compile } = require('postcss-fscss')
const { createProject, squeeze } = require('./support/project')

const READ = 'a { x: theme(c) }'
const json = JSON.stringify

function open(files, options) {
  const project = createProject(files)
  const run = (source = READ, more) =>
    project.within(() =>
      compile(source, { from: project.path('in.fscss'), remote: false, ...options, ...more })
    )
  return { ...project, run, css: async (...args) => squeeze((await run(...args)).css) }
}

const resolver = source =>
  json({ resolutionOrder: [{ type: 'set', name: 's', sources: [{ $ref: source }] }] })

test.each([
  ['a JSON theme', 'theme.json', {}, 'theme.json', '{"c": "VALUE"}'],
  ['tokens', 'a.json', {}, 'a.json', '{"c": {"$value": "{d}"}, "d": {"$value": "VALUE"}}'],
  [
    "a resolver's source",
    'a.resolver.json',
    { 'a.resolver.json': resolver('b.json') },
    'b.json',
    '{"c": {"$value": "VALUE"}}'
  ],
  ['a file of a glob', 't/*.json', { 't/a.json': '{"c": 0}' }, 't/b.json', '{"c": "VALUE"}'],
  ['a script', 'theme.js', {}, 'theme.js', 'module.exports = { c: () => "VALUE" }'],
  ['a script that waits', 'theme.mjs', {}, 'theme.mjs', 'export default { c: await "VALUE" }'],
  [
    "a script's import",
    'theme.ts',
    { 'theme.ts': "export * from './c'" },
    'c.ts',
    'export const c = "VALUE"'
  ],
  [
    'a file that a script reads',
    'theme.mjs',
    { 'theme.mjs': "import fs from 'node:fs'\nexport default { c: fs.readFileSync('c.txt', 'utf8') }" },
    'c.txt',
    'VALUE'
  ],
  [
    "the config's theme",
    undefined,
    {},
    'fscss.config.js',
    'module.exports = { theme: { c: () => "VALUE" } }'
  ],
  [
    "the config's import",
    undefined,
    { 'fscss.config.js': 'module.exports = { theme: require("./c.json") }' },
    'c.json',
    '{"c": "VALUE"}'
  ]
])(
  'an edit to %s shows in the next build, and each build watches it',
  async (_, theme, files, name, text) => {
    const project = open(files, { theme })
    for (const value of ['red', 'tan', 'red']) {
      project.write(name, text.replace('VALUE', value))
      for (const { css, dependencies } of [await project.run(), await project.run()]) {
        expect(squeeze(css)).toBe(`a{x:${value}}`)
        expect(dependencies).toContain(project.path(name))
      }
    }
    project.write(name, name.endsWith('.txt') ? ';' : '{ broken')
    await expect(project.run()).rejects.toThrow()
    project.write(name, text.replace('VALUE', 'blue'))
    expect(await project.css()).toBe('a{x:blue}')
  }
)

test('a file that joins or leaves a glob shows', async () => {
  const project = open({ 't/a.json': '{"c": 1}', 't/b/other.txt': '' }, { theme: 't/**/*.json' })
  // A listing is kept only once its folders have been still for a moment.
  await sleep(150)
  expect((await project.run()).folders).toEqual([project.path('t')])
  project.write('t/b/c.json', '{"c": 2}')
  await sleep(150)
  expect(await project.css()).toBe('a{x:2}')
  fs.rmSync(project.path('t/b/c.json'))
  expect(await project.css()).toBe('a{x:1}')
})

test("a change to the option's object shows, and so does one to what its function reads", async () => {
  const { css } = open({})
  const theme = { c: ['a'] }
  let outside = 1
  const computed = { c: () => outside }
  expect([await css(READ, { theme }), await css(READ, { theme: computed })]).toEqual(['a{x:a}', 'a{x:1}'])
  theme.c.push('b')
  outside = 2
  expect([await css(READ, { theme }), await css(READ, { theme: computed })]).toEqual(['a{x:a,b}', 'a{x:2}'])
})

test.each(['1', 'await 1'])('a script with `%s` runs once for many sheets', async value => {
  const script = `import fs from 'fs'\nfs.appendFileSync(new URL('runs', import.meta.url), '.')\nexport default { c: ${value} }`
  const project = open({ 'theme.mjs': script })
  const options = { theme: project.path('theme.mjs') }
  await Promise.all([1, 2, 3].map(() => compile(READ, options)))
  expect(await project.css(`@import "theme.mjs"; ${READ}`)).toBe('a{x:1}')
  expect(project.read('runs')).toBe('.')
})

test('no sheet reaches another, in any order', async () => {
  const contexts = { a: [{ c: { $value: 'a', odd: 1 } }], b: [{ c: { $value: 'b' } }] }
  const files = {
    'a.resolver.json': json({
      resolutionOrder: [
        { type: 'modifier', name: 'm', default: 'a', contexts },
        { type: 'set', name: 's', sources: [{ g: { d: { $value: '{c}' } }, prose: { $value: "it's" } }] }
      ]
    }),
    'config.json': '{"pad": 1, "deep": {"x": 1}}',
    'more.tokens.json': '{"c": {"$value": "more"}}',
    'kit.fscss': '@import "config.json"; $size: 1 !default; @define all() { x: $size get(pad) get(deep, x) }'
  }
  const use = 'a { x: theme(g, d) }'
  const sheets = [
    [use],
    [use, { modes: { m: 'b' } }],
    [use, { limits: { nodes: 3 } }],
    [`$theme: (g: (d: own)); ${use}`],
    [`@import "more.tokens.json"; ${use}`],
    ['@use "kit"; a { @kit.all() }'],
    ['@use "kit" with ($size: 2); @kit.set((pad: 2, deep: (x: 2))) a { @kit.all() }'],
    ['$theme: (modules: (config: (deep: (x: 3)))); @use "kit"; a { @kit.all() }'],
    [`$theme: (prose: null); @theme-vars(.b, mode: (m: b)) @theme-vars(.c, from: (c: z)) ${use}`],
    ['a { x: theme(prose) }'],
    ['\n\na { x: theme(prose) }']
  ]
  const outcomeIn = ({ run }, [source, options]) =>
    run(source, { theme: 'a.resolver.json', ...options }).then(
      ({ css, warnings }) => json([css, warnings.map(({ text }) => text)]),
      ({ line, reason }) => `${line} ${reason}`
    )
  const alone = []
  for (const sheet of sheets) alone.push(await outcomeIn(open(files), sheet))
  expect(new Set(alone).size).toBe(sheets.length)
  for (const order of [[...sheets.keys()], [...sheets.keys()].reverse()]) {
    const project = open(files)
    for (const index of [...order, ...order])
      expect(await outcomeIn(project, sheets[index])).toBe(alone[index])
  }
})

const REBUILDS = `
  const fs = require('fs')
  const { compile } = require(process.argv[1])
  const tokens = round => Object.fromEntries(Array.from({ length: 60 }, (_, n) => ['c' + n, { $value: 'v' + round + n }]))
  const heap = () => (gc(), gc(), process.memoryUsage().heapUsed)
  async function rebuild(round) {
    fs.writeFileSync('b.json', JSON.stringify(tokens(round)))
    fs.writeFileSync('c.json', JSON.stringify({ plain: tokens(round) }))
    process.env.ROUND = round
    const theme = ['a.resolver.json', 'theme.js', { given: round }]
    const { css } = await compile('$theme: (own: 1); a { x: theme(c1) theme(plain, c2) theme(given) theme(env) }', { theme })
    if (!css.includes('v' + round + '1 v' + round + '2 ' + round + ' ' + round)) throw new Error(css)
  }
  ;(async () => {
    for (let round = 0; round < 200; round++) await rebuild(round)
    const before = heap()
    for (let round = 200; round < 1200; round++) await rebuild(round)
    console.log(heap() - before)
  })()`

test('memory is flat over 1,000 rebuilds, each after an edit', async () => {
  const script =
    'module.exports = { ...JSON.parse(require("fs").readFileSync("c.json")), env: process.env.ROUND }'
  const { root } = createProject({ 'a.resolver.json': resolver('b.json'), 'theme.js': script })
  const args = ['--expose-gc', '-e', REBUILDS, require.resolve('postcss-fscss')]
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd: root })
  // One theme kept for each round would be about 100 MB.
  expect(Number(stdout)).toBeLessThan(3e6)
})
