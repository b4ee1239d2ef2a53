import fc from 'fast-check'
import { toThemeData } from '../themes/data'
import { getter, styles, variables } from './index'

const limits = { depth: 200, items: 100_000, nodes: 500_000, bytes: 1e6 }
const warn = jest.fn()
afterEach(() => warn.mockClear())

function print(rule) {
  if ('css' in rule) return rule.css
  const body = rule.declarations
    .map(one => `${one.property}:${one.value}${one.important ? '!' : ''}`)
    .join(';')
  return `${rule.media ? `@media ${rule.media} ` : ''}${rule.selector}{${body}}`
}
const css = (tree, settings) =>
  styles(toThemeData({ version: 3, styles: tree, settings }, limits), warn, url => `../${url.slice(2)}`).map(
    print
  )
const red = { color: { text: 'red' } }
const low = selector => `:root :where(${selector})`
const link = 'a:where(:not(.wp-element-button))'
const block = (name, node = red) => ({ blocks: { [name]: node } })

test('preset classes are grouped by property', () => {
  const palette = [
    { slug: 'a', color: 'red' },
    { slug: 'b', color: 'red' }
  ]
  const rule = (slug, suffix, property, kind) =>
    `.has-${slug}-${suffix}{${property}:var(--wp--preset--${kind}--${slug})!}`
  expect(
    css(
      {},
      {
        color: { palette, gradients: [{ slug: 'g', gradient: 'x' }] },
        typography: {
          fontSizes: [{ slug: 's', size: '1px' }],
          fontFamilies: [{ slug: 'f', fontFamily: 'x' }],
          textShadowPresets: [{ slug: 't', textShadow: 'x' }]
        },
        blocks: { 'core/group': { color: { gradients: [{ slug: 'h', gradient: 'x' }] } } }
      }
    )
  ).toEqual([
    ...['color', 'background-color', 'border-color'].flatMap(name =>
      ['a', 'b'].map(slug => rule(slug, name, name, 'color'))
    ),
    rule('g', 'gradient-background', 'background', 'gradient'),
    rule('s', 'font-size', 'font-size', 'font-size'),
    rule('f', 'font-family', 'font-family', 'font-family'),
    rule('t', 'text-shadow', 'text-shadow', 'text-shadow'),
    `:where(.wp-block-group)${rule('h', 'gradient-background', 'background', 'gradient')}`
  ])
})

test.each([
  [red, 'body'],
  [{ elements: { link: red } }, link],
  [{ elements: { heading: red } }, 'h1, h2, h3, h4, h5, h6'],
  [{ elements: { h3: red } }, 'h3'],
  [{ elements: { cite: { ...red, ':hover': red } } }, 'cite'],
  [{ elements: { button: red } }, low('.wp-element-button, .wp-block-button__link')],
  [
    { elements: { caption: red } },
    low(
      '.wp-element-caption, .wp-block-audio figcaption, .wp-block-embed figcaption, .wp-block-gallery figcaption, .wp-block-image figcaption, .wp-block-table figcaption, .wp-block-video figcaption'
    )
  ],
  [
    { elements: { textInput: red } },
    'textarea, input:where([type=email],[type=number],[type=password],[type=search],[type=text],[type=tel],[type=url])'
  ],
  [{ elements: { select: red } }, 'select'],
  [{ elements: { link: { ':hover': red } } }, low(`${link}:hover`)],
  [
    { elements: { button: { ':visited': red } } },
    low('.wp-element-button:visited, .wp-block-button__link:visited')
  ],
  [block('core/group', { ...red, ':hover': red }), low('.wp-block-group')],
  [
    block('core/group', { elements: { button: red } }),
    low('.wp-block-group .wp-element-button, .wp-block-group .wp-block-button__link')
  ],
  [block('core/paragraph'), low('p')],
  [block('core/button'), low('.wp-block-button .wp-block-button__link')],
  [block('core/list-item'), low('.wp-block-list > li')],
  [block('core/table'), low('.wp-block-table > table')],
  [block('core/icon'), low('.wp-block-icon svg')],
  [block('acme/card'), low('.wp-block-acme-card')],
  [block('core/navigation-link', { ':focus': red, ':visited': red }), low('.wp-block-navigation-link:focus')],
  [
    block('core/button', { variations: { ghost: red } }),
    low('.wp-block-button.is-style-ghost .wp-block-button__link')
  ],
  [block('core/group', { '@mobile': red }), `@media (width <= 480px) ${low('.wp-block-group')}`],
  [block('core/group', { '@tablet': red }), `@media (480px < width <= 782px) ${low('.wp-block-group')}`]
])('the selector of %j', (tree, selector) => expect(css(tree)).toEqual([`${selector}{color:red}`]))

test('`heading` comes before `h1`, and image borders land on the image', () => {
  expect(css({ elements: { h1: red, heading: red } })[1]).toBe('h1{color:red}')
  expect(css(block('core/image', { ...red, border: { width: 0 } }))).toEqual([
    `${low('.wp-block-image img')}{border-width:0}`,
    `${low('.wp-block-image')}{color:red}`
  ])
})

const kebab = key => key.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`)
const same = (parent, keys, prefix = '') =>
  keys.split(' ').map(key => [`${parent}.${key}`, prefix + kebab(key)])

test.each([
  ['color.text', 'color'],
  ['color.background', 'background-color'],
  ['color.gradient', 'background'],
  ...same(
    'background',
    'backgroundImage backgroundPosition backgroundRepeat backgroundSize backgroundAttachment'
  ),
  ['background.gradient', 'background-image'],
  ...same(
    'typography',
    'fontFamily fontSize fontStyle fontWeight letterSpacing lineHeight textAlign textDecoration textShadow textTransform textIndent writingMode'
  ),
  ['typography.textColumns', 'column-count'],
  ...same('spacing', 'margin padding'),
  ...same('spacing.margin', 'top right bottom left', 'margin-'),
  ...same('spacing.padding', 'top right bottom left', 'padding-'),
  ...same('border', 'color width style radius', 'border-'),
  ...same('border.left', 'color width style', 'border-left-'),
  ['border.radius.topLeft', 'border-top-left-radius'],
  ...same('outline', 'color offset style width', 'outline-'),
  ...same('dimensions', 'minHeight minWidth height width'),
  ['dimensions.aspectRatio', 'min-height:unset;aspect-ratio'],
  ['shadow', 'box-shadow'],
  ['filter.duotone', 'filter']
])('%s is %s', (path, property) => {
  expect(css(path.split('.').reduceRight((value, key) => ({ [key]: value }), 'x'))).toEqual([
    `body{${property}:x}`
  ])
})

test('declarations keep a fixed order, skip empty values and keep 0', () => {
  const tree = {
    spacing: { padding: 0, margin: '1px !important' },
    color: { text: '', background: 'var:preset|color|a' }
  }
  expect(css(tree)).toEqual(['body{background-color:var(--wp--preset--color--a);margin:1px!;padding:0}'])
})

test('a literal font size is made fluid', () => {
  expect(css({ typography: { fontSize: '28px' } }, { typography: { fluid: true } })).toEqual([
    'body{font-size:clamp(17.905px, 1.119rem + ((1vw - 3.2px) * 0.789), 28px)}'
  ])
})

test('a background image is rebased, and lies under its gradient', () => {
  expect(css({ background: { gradient: 'g()', backgroundImage: { url: "file:./it's.png" } } })).toEqual([
    "body{background-image:g(), url('../it\\'s.png')}"
  ])
})

test('a ref takes one hop', () => {
  const to = ref => ({ color: { text: { ref } } })
  const elements = {
    h1: to('styles.color.text'),
    h2: to('styles.elements.h1.color.text'),
    h3: to('styles.gone')
  }
  expect(css({ ...red, elements })).toEqual(['body{color:red}', 'h1{color:red}'])
  expect(warn.mock.calls).toEqual([[expect.stringContaining('another ref')]])
})

test.each([
  [{}, { spacing: { blockGap: false } }, [':root{--wp--style--block-gap:24px}']],
  [{ blockGap: '1em' }, { appearanceTools: true }, [':root{--wp--style--block-gap:1em}']],
  [{ blockGap: '1em' }, { spacing: { blockGap: null } }, []],
  [
    { padding: { top: '1em' } },
    { useRootPaddingAwareAlignments: true },
    ['body{--wp--style--root--padding-top:1em}']
  ],
  [{ padding: '1em' }, { useRootPaddingAwareAlignments: true }, ['body{padding:1em}']]
])('root spacing %j with %j', (spacing, settings, rules) => expect(css({ spacing }, settings)).toEqual(rules))

test('custom CSS is scoped to its block, and appended as it is at the root', () => {
  const own = 'top: 0; & p, i{top:1px} &.on::before{content:"&"} @media print { & > b{top:2px} }'
  expect(css({ css: 'a{b:c}', ...block('x/y', { css: own }) })).toEqual([
    `${low('.wp-block-x-y')}{top:0}`,
    `${low('.wp-block-x-y p, .wp-block-x-y i')}{top:1px}`,
    `${low('.wp-block-x-y.on')}::before{content:"&"}`,
    `@media print { ${low('.wp-block-x-y > b')} { top: 2px; } }`,
    'a{b:c}'
  ])
})

test('broken custom CSS and impossible block names are left out, with a warning', () => {
  expect(css({ blocks: { 'x/y': { css: '} body { top: 0' }, 'a{': red } })).toEqual([])
  expect(warn).toHaveBeenCalledTimes(2)
})

test('font faces get defaults, known descriptors and ordered sources', () => {
  const src = [
    'a.otf',
    'a.eot',
    'a.ttf',
    'old.woff',
    'a.woff',
    'file:./a.woff2',
    'data:,x',
    'a.svg',
    'b.woff2?v=1'
  ]
  const fontFace = [
    { fontFamily: 'Other', fontDisplay: 'wrong', preview: 'x', src, unicodeRange: 'U+26' },
    { src: 'b.ttf', fontWeight: 700, fontDisplay: 'swap' },
    {}
  ]
  expect(css({}, { typography: { fontFamilies: [{ fontFamily: "'Old Oak', serif", fontFace }] } })).toEqual([
    `@font-face{font-family:"Old Oak";font-style:normal;font-weight:400;font-display:fallback;src:url('data:,x'), url('../a.woff2') format('woff2'), url('a.woff') format('woff'), url('a.ttf') format('truetype'), url('a.eot') format('embedded-opentype'), url('a.otf') format('opentype');unicode-range:U+26}`,
    `@font-face{font-family:"Old Oak";font-style:normal;font-weight:700;font-display:swap;src:url('b.ttf') format('truetype')}`
  ])
  expect(warn).toHaveBeenCalledTimes(3)
})

test('a value of the wrong shape anywhere is tolerated', () => {
  const any = fc.jsonValue({ maxDepth: 2 })
  const either = shape => fc.oneof({ weight: 5, arbitrary: shape }, { weight: 1, arbitrary: any })
  const object = members => either(fc.record(members))
  const list = members => either(fc.array(object(members), { maxLength: 2 }))
  const node = object({
    css: any,
    color: object({ text: object({ ref: any }) }),
    background: object({ backgroundImage: any }),
    variations: any,
    elements: any
  })
  const settings = object({
    custom: any,
    layout: any,
    blocks: any,
    spacing: object({ spacingScale: any, spacingSizes: list({ slug: any, size: any }) }),
    typography: object({
      fluid: any,
      fontSizes: list({ slug: any, size: any, fluid: any }),
      fontFamilies: list({ fontFamily: any, fontFace: list({ src: any, fontVariationSettings: any }) })
    })
  })
  fc.assert(
    fc.property(settings, node, (settings, node) => {
      const theme = toThemeData({ version: 3, settings, styles: block('core/group', node) }, limits)
      const text = [...variables(theme, warn), ...styles(theme, warn, String)].map(print).join()
      expect(text).not.toMatch(/undefined|NaN|\[object/)
      expect(getter(theme, 'get-spacing', ['50'])).toBe('var(--wp--preset--spacing--50)')
    }),
    { seed: 1, numRuns: 500 }
  )
})
