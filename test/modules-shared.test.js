// A module's plain definitions are read once in a process. That must not show in any sheet's result.
const fc = require('fast-check')
const { compile } = require('postcss-fscss')
const { createProject, squeeze } = require('./support/project')

const name = fc.constantFrom('a', 'b', 'c', '_d')
const plain = fc.oneof(
  fc
    .tuple(name, fc.constantFrom('1px', 'red', 'null', 'x, y'), fc.constantFrom('', ' !default'))
    .map(([name, value, flag]) => `$${name}: ${value}${flag};`),
  fc
    .tuple(name, name, fc.nat(9))
    .map(([name, other, n]) => `@define ${name}(p: ${n}) { x: @use(p) $${other} }`),
  fc.tuple(name, name).map(([name, other]) => `@define ${name}() { $${other}: set !global; }`),
  fc.constant('// note')
)
const other = fc.constantFrom(
  '$a: $b 2;',
  '$c: (k, l);',
  '.kit { x: $a }',
  '@define b() { str(s, "t") x: s }',
  '@if $a == red { $b: if; }\n// note\n@else { $b: else; }'
)
const kit = fc.array(fc.oneof({ arbitrary: plain, weight: 12 }, other), { minLength: 10, maxLength: 30 })
const load = fc.constantFrom(
  '@use "./kit" as *;',
  '@use "./kit" as * with ($a: given);',
  '@use "./index" as *;',
  '$a: own; @define a() { x: own } @import "./kit.fscss";',
  '@import "./kit.fscss"; $b: own; .in { @import "./kit.fscss"; }',
  '@import((a, b) from "./kit")'
)

test('a kit gives the same in long stretches as statement by statement', async () => {
  const property = fc.asyncProperty(kit, load, async (statements, load) => {
    const defaults = '@define a() { x: a } @define b() { x: b }\n'
    const outcomes = []
    for (const separator of ['\n', '\n@arr parting[1]\n']) {
      const project = createProject({
        'kit.fscss': defaults + statements.join(separator),
        'index.fscss': '@forward "./kit" hide $c;'
      })
      const run = () =>
        compile(`${load} .s { y: $a $b $c $_d; @a() @b() z: $a $b $c }`, {
          from: project.path('in.module.fscss')
        }).then(
          ({ css }) => squeeze(css),
          ({ reason }) => reason.replaceAll(project.path(''), '').replace(/:\d+:\d+/g, '')
        )
      // The second run would see what the first one changed, if that were shared.
      outcomes.push(await run(), await run())
    }
    expect(new Set(outcomes).size).toBe(1)
  })
  await fc.assert(property, { seed: 7, numRuns: 120 })
})

test('a mistake in a long stretch has its place', async () => {
  const defines = Array.from({ length: 20 }, (_, n) => `@define m${n}(${n === 12 ? '$a' : 'a'}) { top: 0 }`)
  const project = createProject({ 'kit.fscss': defines.join('\n') })
  await expect(compile('@use "./kit";', { from: project.path('in.fscss') })).rejects.toMatchObject({
    file: project.path('kit.fscss'),
    line: 13
  })
})
