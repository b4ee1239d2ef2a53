import { toThemeData } from '../themes/data'
import { getter, isWordPress, variables } from './index'

const limits = { depth: 200, items: 100_000, nodes: 500_000, bytes: 1e6 }
const theme = (settings, version = 3) => toThemeData({ version, settings }, limits)
const warn = jest.fn()
afterEach(() => warn.mockClear())

const declared = (settings, version) =>
  variables(theme(settings, version), warn)
    .flatMap(rule => rule.declarations)
    .map(({ property, value }) => `${property}: ${value}`)
const spacing = (spacing, version) =>
  declared({ spacing }, version).join(', ').replaceAll('--wp--preset--spacing--', '')

test('a WordPress theme has version 2 or 3, and settings or styles', () => {
  const is = value => isWordPress(toThemeData(value, limits))
  expect(
    [
      { version: 2, styles: {} },
      { version: 3, settings: {} }
    ].every(is)
  ).toBe(true)
  expect([{ version: 1, settings: {} }, { version: 3 }, { settings: {} }].some(is)).toBe(false)
})

test('declares every kind of preset in order, then custom, then layout', () => {
  const one = key => [{ slug: 'aB', [key]: 'v' }]
  const kinds = [
    'aspect-ratio',
    'color',
    'gradient',
    'font-size',
    'font-family',
    'spacing',
    'shadow',
    'border-radius',
    'dimension',
    'text-shadow'
  ]
  expect(
    declared({
      layout: { wideSize: '9px' },
      custom: { a: 1 },
      border: { radiusSizes: one('size') },
      shadow: { presets: one('shadow') },
      spacing: { spacingSizes: one('size') },
      typography: {
        textShadowPresets: one('textShadow'),
        fontFamilies: one('fontFamily'),
        fontSizes: one('size')
      },
      color: { gradients: one('gradient'), palette: one('color'), duotone: one('colors') },
      dimensions: { dimensionSizes: one('size'), aspectRatios: one('ratio') }
    })
  ).toEqual([
    ...kinds.map(kind => `--wp--preset--${kind}--a-b: v`),
    '--wp--custom--a: 1',
    '--wp--style--global--content-size: 9px',
    '--wp--style--global--wide-size: 9px'
  ])
})

test('keeps a core slug, takes the later of two, and skips an entry with no value', () => {
  const palette = [
    { slug: 'black', color: '#222' },
    { slug: 'none' },
    null,
    { slug: 'black', color: '#111;' }
  ]
  expect(declared({ color: { palette } })).toEqual(['--wp--preset--color--black: #111'])
})

test("declares a block's settings on the block", () => {
  const blocks = {
    'core/group': { custom: { a: 1 } },
    'core/button': { dimensions: { dimensionSizes: [{ slug: 50, size: '50%' }] } }
  }
  expect(variables(theme({ blocks }), warn).map(rule => rule.selector)).toEqual([
    '.wp-block-group',
    '.wp-block-button'
  ])
})

test('flattens custom', () => {
  const custom = {
    lineHeight: { bodyText: 0, h1: '' },
    'a/b': 'var:preset|color|x',
    list: ['x', 'y'],
    on: true,
    off: false,
    no: null
  }
  expect(declared({ custom }).map(line => line.replace('--wp--custom--', ''))).toEqual([
    'line-height--body-text: 0',
    'line-height--h-1: ',
    'a-b: var(--wp--preset--color--x)',
    'list--0: x',
    'list--1: y'
  ])
  expect(warn).not.toHaveBeenCalled()
})

test('prints `var:` as written, and warns when that is not the declared name', () => {
  expect(declared({ custom: { a: 'var:preset|color|2xl', b: '1px var:x|y' } })).toEqual([
    '--wp--custom--a: var(--wp--preset--color--2xl)',
    '--wp--custom--b: 1px var:x|y'
  ])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('var:preset|color|2-xl')]])
})

describe('spacingScale', () => {
  test.each([
    ['+', 1.5, 1, 4, 50, [4]],
    ['+', 1.5, 2, 4, 50, [4, 5.5]],
    ['+', 1.5, 4, 4, 40, [2.5, 4, 5.5, 7]],
    ['+', 2.5, 5, 5, 40, [2.5, 5, 7.5, 10, 12.5]],
    ['*', 1.5, 5, 1.5, 30, [0.67, 1, 1.5, 2.25, 3.38]],
    ['*', 0.25, 5, 1.5, 30, [0.09, 0.38, 1.5, 6, 24]],
    ['*', 1.5, 7, 1.5, 20, [0.44, 0.67, 1, 1.5, 2.25, 3.38, 5.06]],
    ['+', 0.25, 8, 1, 20, [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2]],
    ['+', 1, 12, 10, 10, [6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16]],
    ['+', 1, 0, 1, 50, []]
  ])('%s %d, %d steps from %d', (operator, increment, steps, mediumStep, first, sizes) => {
    expect(spacing({ spacingScale: { operator, increment, steps, mediumStep, unit: 'rem' } })).toBe(
      sizes.map((size, index) => `${first + index * 10}: ${size}rem`).join(', ')
    )
    expect(warn).not.toHaveBeenCalled()
  })

  test('gives nothing when incomplete, and says so', () => {
    expect(spacing({ spacingScale: { steps: 3 } })).toBe('')
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('gives no sizes'), 'info')
  })

  test('is merged with explicit sizes in version 3, and replaced by them in version 2', () => {
    const both = {
      spacingScale: { operator: '+', increment: 1, steps: 2, mediumStep: 1, unit: 'px' },
      spacingSizes: [
        { slug: '60', size: '9px' },
        { slug: '5', size: '0' }
      ]
    }
    expect(spacing(both, 3)).toBe('5: 0, 50: 1px, 60: 9px')
    expect(spacing(both, 2)).toBe('60: 9px, 5: 0')
  })
})

test.each([
  [{ size: '28px' }, {}, 'clamp(17.905px, 1.119rem + ((1vw - 3.2px) * 0.789), 28px)'],
  [{ size: '1.75rem' }, {}, 'clamp(1.119rem, 1.119rem + ((1vw - 0.2rem) * 0.789), 1.75rem)'],
  [{ size: '1.75em' }, {}, 'clamp(1.119em, 1.119rem + ((1vw - 0.2em) * 0.789), 1.75em)'],
  [{ size: '70.175px' }, {}, 'clamp(37.897px, 2.369rem + ((1vw - 3.2px) * 2.522), 70.175px)'],
  [{ size: 33 }, {}, 'clamp(20.515px, 1.282rem + ((1vw - 3.2px) * 0.975), 33px)'],
  [{ size: '12rem' }, {}, 'clamp(5.174rem, 5.174rem + ((1vw - 0.2rem) * 8.533), 12rem)'],
  [{ size: '200px' }, {}, 'clamp(85.342px, 5.334rem + ((1vw - 3.2px) * 8.958), 200px)'],
  [
    { size: '28px' },
    { fluid: { minViewportWidth: '500px' } },
    'clamp(17.905px, 1.119rem + ((1vw - 5px) * 0.918), 28px)'
  ],
  [{ size: '28px' }, { wideSize: '500px' }, 'clamp(17.905px, 1.119rem + ((1vw - 3.2px) * 5.608), 28px)'],
  [
    { size: '80px', fluid: { min: '70px', max: '125px' } },
    {},
    'clamp(70px, 4.375rem + ((1vw - 3.2px) * 4.297), 125px)'
  ],
  [
    { size: '7.8125rem', fluid: { min: '4.375rem', max: '7.8125rem' } },
    {},
    'clamp(4.375rem, 4.375rem + ((1vw - 0.2rem) * 4.298), 7.8125rem)'
  ],
  [
    { size: '3rem', fluid: { min: '5rem', max: '32px' } },
    {},
    'clamp(5rem, 5rem + ((1vw - 0.2rem) * -3.75), 32px)'
  ],
  [
    { size: '28px', fluid: { min: '20px', max: '50rem' } },
    {},
    'clamp(20px, 1.25rem + ((1vw - 3.2px) * 60.938), 50rem)'
  ],
  [{ size: '50px', fluid: { min: '2.6rem' } }, {}, 'clamp(2.6rem, 2.6rem + ((1vw - 0.2rem) * 0.656), 50px)'],
  [{ size: '28px', fluid: { max: '80px' } }, {}, 'clamp(17.905px, 1.119rem + ((1vw - 3.2px) * 4.851), 80px)'],
  [
    { size: '0.875rem', fluid: { max: '20rem' } },
    {},
    'clamp(0.875rem, 0.875rem + ((1vw - 0.2rem) * 23.906), 20rem)'
  ],
  [{ size: '200px', fluid: { min: '100px' } }, {}, 'clamp(100px, 6.25rem + ((1vw - 3.2px) * 7.813), 200px)'],
  [
    { size: '4rem', fluid: { min: '30px', max: '30px' } },
    {},
    'clamp(30px, 1.875rem + ((1vw - 3.2px) * 1), 30px)'
  ],
  [{ size: '17px', fluid: true }, { fluid: false }, 'clamp(14px, 0.875rem + ((1vw - 3.2px) * 0.234), 17px)'],
  [{ size: '14px' }, {}, '14px'],
  [{ size: '1000%' }, {}, '1000%'],
  [{ size: '10em', fluid: { min: '20vw', max: '50%' } }, {}, '10em'],
  [{ size: '28px', fluid: false }, {}, '28px'],
  [{ size: '28px' }, { fluid: {} }, '28px'],
  [{ size: '28px' }, { fluid: { minFontSize: '2rem' } }, '28px'],
  [{ size: '28px' }, { wideSize: '320px' }, '28px'],
  [{ size: 0 }, {}, '0']
])('fluid type: %j with %j', (preset, { fluid = true, wideSize }, size) => {
  const typography = { fluid, fontSizes: [{ slug: 's', ...preset }] }
  expect(declared({ typography, layout: { wideSize } })[0]).toBe(`--wp--preset--font-size--s: ${size}`)
})

describe('getters', () => {
  const custom = [
    'margin',
    'padding',
    'gap',
    'border-radius',
    'border-width',
    'box-shadow',
    'letter-spacing',
    'line-height',
    'transition'
  ]
  const site = theme({
    color: { palette: [{ slug: 'primaryDark', color: '#214' }] },
    typography: { fontFamilies: [{ slug: 'body', fontFamily: 'serif' }] },
    custom: Object.fromEntries(custom.map(kind => [kind, { normal: 1, '3r': 1 }]))
  })

  test.each([
    ['get-color', ['primaryDark'], 'var(--wp--preset--color--primary-dark)'],
    ['get-color', ['vivid-red'], 'var(--wp--preset--color--vivid-red)'],
    ['get-gradient', ['midnight'], 'var(--wp--preset--gradient--midnight)'],
    ['get-font-size', ['XLarge'], 'var(--wp--preset--font-size--x-large)'],
    ['get-font-family', ['body'], 'var(--wp--preset--font-family--body)'],
    ['get-spacing', ['20'], 'var(--wp--preset--spacing--20)'],
    ['get-shadow', ['deep'], 'var(--wp--preset--shadow--deep)'],
    ...custom.map(kind => [`get-${kind}`, ['3r'], `var(--wp--custom--${kind}--3-r)`]),
    ['get-transition', [], 'var(--wp--custom--transition--normal)'],
    ['get-layout-size', ['content'], 'var(--wp--style--global--content-size)'],
    ['get-layout-size', ['wide'], 'var(--wp--style--global--wide-size)'],
    ['rgba-color', ['black', undefined], 'rgb(from var(--wp--preset--color--black) r g b / 50%)'],
    ['rgba-color', ['black', '0'], 'rgb(from var(--wp--preset--color--black) r g b / 0)']
  ])('%s(%j)', (name, args, css) => expect(getter(site, name, args)).toBe(css))

  test.each([
    ['get-color', ['primaryDrak'], /`primaryDrak`.*Did you mean `primary-dark`/],
    ['get-gap', ['enormously-big'], /It has normal, 3-r/],
    ['get-color', [], /needs a slug/],
    ['get-color', ['black', '1'], /one argument/],
    ['get-layout-size', ['full'], /`content` or `wide`/]
  ])('%s(%j) is an error', (name, args, message) => expect(() => getter(site, name, args)).toThrow(message))
})
