const { remoteProject } = require('./support/remote')
const { serve } = require('./support/server')
const { cssOf, errorOf, outcome } = require('./support/themes')

const tokens = values => Object.fromEntries(Object.entries(values).map(([key, $value]) => [key, { $value }]))
const RESOLVER = {
  sets: { base: { sources: [{ $ref: 't/base.json' }] } },
  modifiers: {
    theme: {
      default: 'light',
      contexts: { light: [tokens({ ink: '#000000' })], Dark: [{ $ref: 't/all.json#/dark' }] }
    },
    size: { default: 'm', contexts: { m: [], s: [tokens({ step: '2px' })] } }
  },
  resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }, { $ref: '#/modifiers/size' }]
}
const files = (source, changes) => ({
  'in.fscss': `@import "a.resolver.json"; ${source}`,
  'a.resolver.json': JSON.stringify({ ...RESOLVER, ...changes }, null, 1),
  't/base.json': tokens({
    step: '4px',
    wide: '{step} * 2',
    link: '{ink}',
    veil: 'rgba({link}, 0.5)',
    snow: '#ffffff'
  }),
  't/all.json': { dark: tokens({ ink: '{snow}' }) }
})
const DARK = '--link:var(--ink);--veil:rgb(255 255 255 / 0.5);--ink:var(--snow)'

describe('a resolver', () => {
  test.each([
    [undefined, '#000000 8px'],
    [{ THEME: 'dark' }, '#ffffff 8px'],
    [{ theme: 'dark', size: 'S' }, '#ffffff 4px']
  ])('with the modes %j', async (modes, css) =>
    expect(await cssOf(files('a { x: theme(link) theme(wide) }'), { modes })).toBe(`a{x:${css}}`)
  )

  test.each([
    ['@theme-vars(.d, mode: (theme: dark))', undefined, `.d{${DARK}}`],
    ['.d { @theme-vars(mode: (size: s)) }', undefined, '.d{--step:2px;--wide:4px}'],
    ['@theme-vars(.d, mode: (theme: light))', undefined, ''],
    ['@theme-vars(.d, mode: (size: m))', { theme: 'dark', SIZE: 's' }, '.d{--step:4px;--wide:8px}'],
    ['$theme: (step: 1px); @theme-vars(.d, mode: (size: s))', undefined, '.d{--wide:4px}'],
    ['@theme-vars(.d, mode: (theme: dark)) a { x: theme(ink) }', undefined, `.d{${DARK}}a{x:#000000}`]
  ])('%s with %j', async (source, modes, css) => expect(await cssOf(files(source), { modes })).toBe(css))

  test('with no default, the first context holds, with one warning', async () => {
    const modifiers = { ...RESOLVER.modifiers, size: { contexts: RESOLVER.modifiers.size.contexts } }
    const { css, warnings } = await outcome(
      files('@theme-vars(.d, mode: (theme: dark)) a { x: theme(step) }', { modifiers })
    )
    expect(css).toContain('a{x:4px}')
    expect(warnings).toEqual([
      expect.stringContaining('`size` has no default, so the first of `m`, `s` is used')
    ])
  })

  test.each([
    ['', { theme: 'night' }, /no context `night`.* It has `light`, `Dark`/],
    ['', { them: 'dark' }, /no modifier `them`. Did you mean `theme`\? It has `theme`, `size`/],
    ['@theme-vars(mode: (theme: night))', undefined, /no context `night`/],
    ['@theme-vars(mode: (brand: a))', undefined, /no modifier `brand`/],
    ['@theme-vars(mode: dark)', undefined, /such as `\(theme: dark\)`/],
    ['@theme-vars(from: (a: 1), mode: (theme: dark))', undefined, /not both/]
  ])('%s with %j is an error', async (source, modes, message) =>
    expect(await errorOf(files(source), { modes })).toMatch(message)
  )

  const set = $ref => ({ sets: { base: { sources: [{ $ref }] } } })
  test.each([
    [set('t/bass.json'), /a.resolver.json:5: `sets.base.sources.0` refers to `t\/bass.json`. Cannot find/],
    [set('#/sets/base'), /a.resolver.json:\d+: .* is a cycle/],
    [set('#/sets/bass'), /Did you mean `base`/],
    [set('#/modifiers/size'), /refers to a modifier/],
    [set('theme.js'), /no script is run/],
    [{ resolutionOrder: {} }, /needs `resolutionOrder`/]
  ])('%j is an error', async (changes, message) =>
    expect(await errorOf({ ...files('', changes), 'theme.js': 'throw 1' })).toMatch(message)
  )

  test('`modes` leaves alone a sheet that loads no tokens', async () => {
    const plain = { 'in.fscss': '@import "theme.json"; a { x: theme(c) }', 'theme.json': { c: 1 } }
    expect(await cssOf(plain, { modes: { theme: 'dark' } })).toBe('a{x:1}')
  })
})

describe("Tokens Studio's themes", () => {
  const sets = {
    core: tokens({ link: '{ink}' }),
    'mode/day': tokens({ ink: 'black' }),
    'mode/night': tokens({ ink: 'white' })
  }
  const $metadata = { tokenSetOrder: Object.keys(sets) }
  const $themes = ['Day', 'Night'].map(name => ({
    name,
    group: 'Time',
    selectedTokenSets: { core: 'source', 'mode/night': 'disabled', [`mode/${name.toLowerCase()}`]: 'enabled' }
  }))
  const all = { ...sets, $themes, $metadata }

  test.each([
    [{ core: 'on' }, 'says `on` of the set `core`'],
    [{ cor: 'enabled' }, 'Did you mean `core`']
  ])('%j is an error', async (selectedTokenSets, message) => {
    const theme = { ...sets, $themes: [{ name: 'a', selectedTokenSets }] }
    expect(await errorOf('@theme-vars()', { theme })).toContain(message)
  })

  test.each([
    ['t.json', { 't.json': all }],
    ['t/**/*.json', Object.fromEntries(Object.entries(all).map(([name, data]) => [`t/${name}.json`, data]))]
  ])('are modes in %s', async (theme, exported) => {
    const source = '@theme-vars() @theme-vars(.n, mode: (time: night))'
    expect(await cssOf({ 'in.fscss': source, ...exported }, { theme, modes: { time: 'day' } })).toBe(
      ':root{--link:var(--ink);--ink:black}.n{--link:var(--ink);--ink:white}'
    )
  })
})

describe('`from`', () => {
  const FOLLOWERS = '--link:var(--ink);--veil:rgb(255 255 255 / 0.5)'

  test.each([
    ['@import "dusk.json"; @theme-vars(.d, from: $dusk)', `.d{--ink:var(--snow);${FOLLOWERS}}`],
    ['@theme-vars(.d, from: (ink: white, own: 1))', `.d{--ink:white;--own:1;${FOLLOWERS}}`],
    ['@theme-vars(.d, from: (own: 1))', '.d{--own:1}'],
    [
      '@import "dusk.json"; @theme-vars() @theme-vars(.d, dusk, $dusk)',
      '.d{--dusk-ink:#ffffff;--dusk-link:var(--dusk-ink);'
    ]
  ])('%s', async (source, css) =>
    expect(await cssOf({ ...files(source), 'dusk.json': tokens({ ink: '{snow}' }) })).toContain(css)
  )

  test('may refer to a theme that has no tokens', async () => {
    const source = '$theme: (c: (snow: white)); @import "dusk.json"; @theme-vars(.d, from: $dusk)'
    expect(await cssOf({ 'in.fscss': source, 'dusk.json': tokens({ ink: '{c.snow}' }) })).toBe(
      '.d{--ink:var(--c-snow)}'
    )
  })
})

test("a remote resolver's sources come from its server, and name no local file in any mode", async () => {
  const contexts = { light: [], dark: [{ $ref: './dark.json' }] }
  const resolver = { resolutionOrder: [{ type: 'modifier', name: 'theme', default: 'light', contexts }] }
  const server = await serve({
    '/kit/a.resolver.json': JSON.stringify(resolver),
    '/kit/dark.json': JSON.stringify(tokens({ hero: 'url(a.png)' }))
  })
  const source = `@import "${server.url}/kit/a.resolver.json"; @theme-vars(.d, mode: (theme: dark))`
  const { css } = await remoteProject(server, { 'a.png': '' }).compile(source)
  expect(css).toBe(`.d{--hero:url(${server.url}/kit/a.png)}`)
})
