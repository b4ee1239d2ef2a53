// Compares with results that others wrote: published token sets and their CSS, and Style Dictionary.
const { execFileSync, execSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const culori = require('culori')
const postcss = require('postcss')
const { compile } = require('postcss-fscss')

const FOLDER = path.join(__dirname, 'published')
const inPackage = name => path.join(FOLDER, 'node_modules', name)

beforeAll(() => {
  const installed = fs.statSync(inPackage('.package-lock.json'), { throwIfNoEntry: false })
  if (!(installed?.mtimeMs >= fs.statSync(path.join(FOLDER, 'package-lock.json')).mtimeMs))
    execSync('npm ci --ignore-scripts --prefer-offline --no-audit --no-fund', { cwd: FOLDER })
}, 300_000)

/** The last value of each custom property, with every `var()` filled in. */
function variablesIn(css) {
  const written = new Map()
  postcss.parse(css).walkDecls(/^--/, ({ prop, value }) => void written.set(prop, value.trim()))
  const fill = value =>
    value.replace(/var\((--[^(),]+)\)/g, (call, name) => (written.has(name) ? fill(written.get(name)) : call))
  return new Map(Array.from(written, ([name, value]) => [name, fill(value)]))
}

async function build(options, source = '@theme-vars()') {
  const { css, warnings } = await compile(source, { remote: false, config: false, ...options })
  expect(warnings.map(String)).toEqual([])
  return variablesIn(css)
}

/** Spells colours and zeros in one way. */
function normalize(value) {
  return value
    .replace(
      /#\w+|\b(?:rgba?|hsla?|lch|color)\([^()]*\)|\btransparent\b/g,
      text => culori.formatHex8(text) ?? text
    )
    .replace(/(?<![\d.])0px/g, '0')
    .replace(/'/g, '"')
}

describe('Primer', () => {
  const files = palettes =>
    [...palettes, 'base/{size,motion,typography}/*', '{functional,component}/**/*'].map(glob =>
      inPackage(`@primer/primitives/src/tokens/${glob}.json5`)
    )

  test.each([
    ['light', ['base/color/light/{light,display-light}']],
    ['dark', ['base/color/dark/{dark,display-dark}']]
  ])('every colour and shadow of the %s theme is that of its own CSS', async (name, palettes) => {
    const ours = await build({ theme: files(palettes) })
    const css = fs.readFileSync(
      inPackage(`@primer/primitives/dist/css/functional/themes/${name}.css`),
      'utf8'
    )
    const theirs = [...variablesIn(css)].filter(([, value]) => !value.includes('var('))
    expect(theirs.filter(([, value]) => culori.parse(value))).toHaveLength(915)
    const differing = theirs.filter(([key, value]) => normalize(ours.get(key) ?? '') !== normalize(value))
    expect(differing.map(([key, value]) => `${key}: ${value}, not ${ours.get(key)}`)).toEqual([])
  })
})

describe('Open Props', () => {
  const props = path.dirname(require.resolve('open-props/package.json'))
  const declared = fs.readFileSync(path.join(props, 'open-props.min.css'), 'utf8')

  test.each(['tokens', 'figma-tokens', 'figma-tokens.sync'])(
    '%s gives its names, and changes no value',
    async name => {
      const tokens = Object.entries(require(path.join(props, 'open-props.tokens.json')))
      const expected = variablesIn(`a{${tokens.map(([key, { $value }]) => `${key}:${$value}`).join(';')}}`)
      const ours = await build({ theme: path.join(props, `open-props.${name}.json`) })
      expect([...ours.keys()].filter(key => !declared.includes(`${key}:`))).toEqual([])
      expect(ours).toEqual(expected)
    }
  )

  test('its resolver gives the names of its CSS', async () => {
    const names = [...(await build({ theme: path.join(props, 'open-props.resolver.json') })).keys()]
    expect(names.length).toBeGreaterThan(400)
    expect(names.filter(key => !declared.includes(`${key}:`))).toEqual([])
  })
})

describe('dtcg-examples', () => {
  const resolver = name => inPackage(`dtcg-examples/${name}.resolver.json`)

  test.each([
    'adobe-spectrum',
    'figma-sds',
    'github-primer',
    'ibm-carbon',
    'microsoft-fluent',
    'shopify-polaris'
  ])('in %s, a mode over the theme is the same as that mode loaded whole', async name => {
    const theme = resolver(name)
    const modifiers = Object.entries(require(theme).modifiers ?? {})
    const pick = index =>
      Object.fromEntries(modifiers.map(([key, { contexts }]) => [key, Object.keys(contexts).at(index)]))
    const mode = Object.entries(pick(-1)).map(pair => pair.join(': '))
    const switched = await build({ theme, modes: pick(0) }, `@theme-vars() @theme-vars(mode: (${mode}))`)
    const whole = await build({ theme, modes: pick(-1) })
    expect(whole.size).toBeGreaterThan(50)
    expect(
      [...whole].filter(([key, value]) => switched.get(key) !== value || /[{}]|var\(/.test(value))
    ).toEqual([])
  })

  test("Apple's leaves a set out of its order, which is reported at the alias that needs it", async () => {
    await expect(build({ theme: resolver('apple-hig') })).rejects.toThrow(
      /medium\.tokens\.json:6: `font.textStyle.largeTitle` refers to `font.design.default`/
    )
  })
})

describe('Style Dictionary with sd-transforms', () => {
  const token = (type, value, modify) => ({
    type,
    value,
    ...(modify && { $extensions: { 'studio.tokens': { modify } } })
  })
  const changes = ['lighten', 'darken', 'mix', 'alpha'].flatMap(type =>
    ['srgb', 'hsl', 'lch', 'p3'].flatMap(space =>
      ['moss', 'clay'].map(color => [
        `${color}-${type}-in-${space.replace('3', '')}`,
        token('color', `{${color}}`, { type, space, value: '{share}', color: '{night}' })
      ])
    )
  )
  const shadow = {
    x: '0',
    y: '{step} / 2',
    blur: '{step}',
    spread: '-1',
    color: '{veil}',
    type: 'dropShadow'
  }
  const sets = {
    core: {
      moss: token('color', '#5f8a62'),
      clay: token('color', 'rgb(186, 125, 94)'),
      night: token('color', '#283048'),
      step: token('spacing', '8'),
      base: token('fontSizes', '1rem'),
      ratio: token('number', '1.25'),
      share: token('number', '0.37'),
      sans: token('fontFamilies', 'Exo 2'),
      strong: token('fontWeights', 'Semi Bold'),
      loose: token('lineHeights', '150%')
    },
    site: {
      ...Object.fromEntries(changes),
      wide: token('spacing', '{step} * 3'),
      mixed: token('sizing', '({step} + 4) / 2 - 1'),
      minus: token('spacing', '-{step}'),
      sides: token('spacing', '{step} {wide}'),
      large: token('fontSizes', '{base} * {ratio}'),
      scaled: token('fontSizes', 'roundTo(16 * {ratio} ^ 3, 1)'),
      track: token('letterSpacing', '-2%'),
      veil: token('color', 'rgba({night}, 0.4)'),
      lift: token('boxShadow', [shadow, { ...shadow, type: 'innerShadow' }]),
      edge: token('border', { width: '1', style: 'dashed', color: '{moss}' }),
      title: token('typography', {
        fontFamily: '{sans}',
        fontWeight: '{strong}',
        fontSize: '{large}',
        lineHeight: '{loose}'
      })
    }
  }

  test('gives the same variables for a Tokens Studio export', async () => {
    const input = JSON.stringify(sets)
    const theirs = variablesIn(
      execFileSync(process.execPath, ['style-dictionary.mjs'], { cwd: FOLDER, input })
    )
    const ours = await build({ theme: { ...sets, $metadata: { tokenSetOrder: ['core', 'site'] } } })
    const plain = variables =>
      Object.fromEntries(Array.from(variables, ([key, value]) => [key, normalize(value)]))
    expect(theirs.size).toBe(53)
    expect(plain(ours)).toEqual(plain(theirs))
  })
})
