const { cssOf, errorOf, outcome } = require('./support/themes')

const M = '.m,[class*="m--"]'
const C = '.m__c,[class*="m__c--"]'
const X = '[class*="m--"][class*="--x"]'
const each = (list, change) => list.split(',').map(change).join()

describe('Cell blocks', () => {
  test.each([
    ['@module(m) { top: 0 }', `${M}{top:0}`],
    [
      "$config: (name: 'm'); @module { top: 0 } @module() { top: 1px } @include module { top: 2px }",
      `${M}{top:0}${M}{top:1px}${M}{top:2px}`
    ],
    [
      "@include module('m') { @include component('c') { top: 0 } @include modifier('x') { top: 1px } }",
      `${C}{top:0}${X}{top:1px}`
    ],
    ['@module(m) { @component(c) { } @modifier(x) { @media print { } } }', ''],
    ['@module(m) { @component(d) { @component(c) { top: 0 } } }', `${C}{top:0}`],
    ['@module(m) { @modifier(x) { @modifier(y) { top: 0 } } }', `${X}[class*="--y"]{top:0}`],
    ['@module(m) { @modifier((x, y)) { top: 0 } }', `${X},[class*="m--"][class*="--y"]{top:0}`],
    [
      '@module(m) { @modifier(x) { @component(c) { @modifier(y) { top: 0 } } } }',
      `${X} [class*="m__c--"][class*="--y"]{top:0}`
    ],
    [
      '@module(m) { &:hover { @component(c) { top: 0 } } }',
      `${each(M, m => each(C, c => `${m}:hover ${c}`))}{top:0}`
    ],
    [
      '@module(m) { top: 0; > p { top: 1px } .dark & { top: 2px } left: 0 }',
      `${M}{top:0}${each(M, m => `${m} > p`)}{top:1px}${each(M, m => `.dark ${m}`)}{top:2px}${M}{left:0}`
    ],
    [
      '@module(m) { @bp(small) { top: 0; @component(c) { top: 1px } } }',
      `@media (min-width:480px){${M}{top:0}${C}{top:1px}}`
    ],
    [
      '@module(m) { @keyframes k { to { top: 0 } } @apply p-2; px: 0 }',
      `@keyframes k{to{top:0}}${M}{@apply p-2;padding-left:0;padding-right:0}`
    ],
    [
      '@arr k[x, y] @module(m) { @modifier(@arr.k[]) { order: @arr.k[index] } }',
      `${X}{order:1}[class*="m--"][class*="--y"]{order:2}`
    ],
    ['@arr k[] @module(n) { top: @arr.k[] } @module(m) { top: 0 }', `${M}{top:0}`],
    [
      '@define part(n) { @component(@use(n)) { @content } } @module(m) { @part(c) { top: 0 } }',
      `${C}{top:0}`
    ],
    ['$config: (name: m); @component(c) { top: 0 }', `${C}{top:0}`],
    ['@define module(n) { .own-@use(n) { @content } } @module(m) { top: 0 }', '.own-m{top:0}']
  ])('%s', async (source, css) => expect(await cssOf(source)).toBe(css))

  test('a plain CSS file that holds a module is an FSCSS sheet', async () => {
    expect(await cssOf({ 'in.css': '@module(m) { top: 0 }' })).toBe(`${M}{top:0}`)
    expect(await cssOf({ 'in.css': '@include module(m) { top: 0 }' }, { theme: {} })).toBe(`${M}{top:0}`)
  })
})

describe('CSS from a config', () => {
  test.each([
    [
      'rank: 1, color: red, --on: true, border: true, top: null, bg: red, font: (base: 1)',
      `${M}{color:red;--on:true}`
    ],
    ['is-x: (top: 0), color: red !important', `${M}{color:red !important}${X}{top:0}`],
    ["'modifier(x)': (top: 0), component(c): (top: 1px)", `${X}{top:0}${C}{top:1px}`],
    ['__c: (is-x: (top: 0)), is-open: true', '[class*="m__c--"][class*="--x"]{top:0}'],
    ['is-x: (__c: (top: 0))', `${each(C, c => `${X} ${c}`)}{top:0}`],
    [
      ':hover:focus: (top: 0), ::after: (content: "a")',
      `${each(M, m => `${m}:hover:focus`)}{top:0}${each(M, m => `${m}::after`)}{content:"a"}`
    ],
    ["':hover, :focus': (top: 0)", `${each(M, m => `${m}:hover,${m}:focus`)}{top:0}`],
    [
      "':hover': (__c: (top: this(far))), far: 9px",
      `${each(M, m => each(C, c => `${m}:hover ${c}`))}{top:9px}`
    ],
    ['font-family: (Inter, serif), title: (color: red)', `${M}{font-family:Inter,serif}`]
  ])('%s', async (entries, css) =>
    expect(await cssOf(`$config: (name: m, ${entries}); @module { }`)).toBe(css)
  )

  test('it styles one module, under any name', async () => {
    expect(await cssOf('$config: (name: n, top: 0); @module(m) { } @module(o) { }')).toBe(`${M}{top:0}`)
  })
})

describe('create-config', () => {
  const BUTTON = `@define button(custom: ()) {
    $config: create-config((name: 'm', color: red, sizes: (s: 1px, l: 2px), edge: this(color)), @use(custom));
    @module { gap: this(sizes, s) this(sizes, l); outline-color: this(edge); @content }
  }`
  const button = (color, gap, more = '') =>
    `${M}{color:${color}}${M}{gap:${gap};outline-color:${color}${more}}`

  test.each([
    ['@button.button()', button('red', '1px 2px')],
    ['@include button.button((color: blue, sizes: (l: 3px)));', button('blue', '1px 3px')],
    [
      '$theme: (modules: (m: (color: teal, sizes: (s: 0, l: 0)))); @button.button((sizes: (l: 3px)))',
      button('teal', '0 3px')
    ],
    ['$theme: (modules: (other: (color: teal))); @button.button()', button('red', '1px 2px')],
    [
      '$theme: (all: (s: 5px), modules: (m: (sizes: theme(all)))); @button.button()',
      button('red', '5px 2px')
    ],
    [
      '$config: (color: no); $custom: (sizes: (s: this(color))); @button.button($custom)',
      button('red', 'red 2px')
    ],
    ['@button.button((sizes: (s: this(color))))', button('red', 'red 2px')],
    ['@button.button() { fill: this(color) }', button('red', '1px 2px', ';fill:red')]
  ])('%s', async (source, css) =>
    expect(await cssOf({ 'in.fscss': `@use "button"; ${source}`, 'button.fscss': BUTTON })).toBe(css)
  )

  test('sets $config, and takes named arguments', async () => {
    const source =
      '$made: create-config($custom: (a: 2), $defaults: (a: 1, b: 1)); .a { x: this(a) option($made, b) }'
    expect(await cssOf(source)).toBe('.a{x:2 1}')
  })

  test.each(['@use "m" with ($custom: (top: 1px));', '$custom: (top: 1px); @import "m.fscss";'])(
    '%s',
    async source => {
      const module = '$custom: () !default; $config: create-config((name: m, top: 0), $custom); @module { }'
      expect(await cssOf({ 'in.fscss': source, 'm.fscss': module })).toBe(`${M}{top:1px}`)
    }
  )

  test('a parser gets plain data, and what it leaves alone keeps its quotes', async () => {
    const double = jest.fn(config => ({ ...config, size: `${config.size * 2}px` }))
    const source = `$config: create-config((label: 'red', color: red, size: 2, on: true, list: ("it's", b), same: this(label)), $parser: 'double');
      .a { x: this(label) this(color) this(size) this(list) this(same) }`
    expect(await cssOf(source, { configParsers: { double } })).toBe(`.a{x:'red' red 4px "it's",b 'red'}`)
    expect(double).toHaveBeenCalledWith({
      label: 'red',
      color: 'red',
      size: 2,
      on: true,
      list: ["it's", 'b'],
      same: 'red'
    })
  })
})

describe('ULU modules', () => {
  const LIBRARY = {
    'element.fscss': '$config: (shadow: none, edge: 1px) !default;',
    'card.fscss': `@use "element";
      $config: ("padding": 1rem, "shadow": true, "flat": true, "gap": num(get(padding) / 2), "sizes": (s: 1px, l: 2px)) !default;
      $-fallbacks: ("shadow": element.get("shadow"));
      @define styles(extra: 0) { selector.class("card") { x: get("padding") get("shadow") @use(extra); } }`,
    'ui.fscss': '@forward "card" as card-*; @forward "element" as element-*;'
  }
  const files = source => ({ 'in.fscss': source, ...LIBRARY })

  test.each([
    [
      '@use "card"; a { x: card.get(padding) } @card.set((padding: 2rem)) b { x: card.get(padding) card.get(gap) }',
      'a{x:1rem}b{x:2rem 1rem}'
    ],
    ['@use "card"; @include card.set(("padding": 0,)); @include card.styles;', '.card{x:0 none 0}'],
    ['@use "card"; @card.set(padding: 0, shadow: red) @card.styles()', '.card{x:0 red 0}'],
    [
      '@use "card"; @card.set((sizes: (s: 0))) a { x: option(card.get(sizes), l); y: card.get(sizes, s) }',
      'a{y:0}'
    ],
    [
      '@use "card"; @use "element"; a { x: card.get(shadow) } @element.set((shadow: red)) b { x: card.get(shadow) card.get(flat) }',
      'a{x:none}b{x:red true}'
    ],
    [
      '@use "card"; @card.set((shadow: false)) a { x: -card.get(padding); @if card.get(shadow) { y: 1 } }',
      'a{x:-1rem}'
    ],
    ['@use "card" as *; @set((padding: 0)) a { x: get(padding) get(shadow) }', 'a{x:0 none}'],
    ['@import "card.fscss"; @set((padding: 0)) @styles()', '.card{x:0 none 0}'],
    ['@use "card" with ($config: (padding: 0, shadow: true)); @card.styles()', '.card{x:0 none 0}'],
    ['@use "card"; $config: (padding: 9px); @card.styles(get(padding))', '.card{x:1rem none 9px}'],
    ['@use "card"; @card.set((padding: theme(p))) $theme: (p: 3px); @card.styles()', '.card{x:3px none 0}'],
    [
      '@use "ui"; @ui.card-set((padding: 0)) @ui.element-set((shadow: red)) @ui.card-styles() a { x: ui.card-get(padding) }',
      '.card{x:0 red 0}a{x:0}'
    ],
    ['@use "ui" as *; @card-set((padding: 0)) a { x: card-get(padding) other-get(a) }', 'a{x:0 other-get(a)}']
  ])('%s', async (source, css) => expect(await cssOf(files(source))).toBe(css))

  test('setting a key that the config lacks is a warning', async () => {
    const { warnings } = await outcome(files('@use "card"; @card.set((pading: 0))'))
    expect(warnings).toEqual(['The config of `card` has no key `pading`. Did you mean `padding`?'])
  })

  test.each([
    [
      'a { x: card.get(pading) }',
      'in.fscss:2:17 The config of `card` has no key `pading`. Did you mean `padding`?'
    ],
    ['a { x: crad.get(padding) }', 'in.fscss:2:8 No module is loaded as `crad`. Did you mean `card`?'],
    [
      'a { x: ui.cart-get(padding) }',
      'in.fscss:2:8 The module `ui` has no `cart-get`. Did you mean `card-get`?'
    ],
    [
      '@card.set(2px)',
      'in.fscss:2:1 The argument of `@card.set()` must be a map, such as `(key: value)`, but it is `2px`.'
    ]
  ])('%s is an error', async (source, message) =>
    expect(await errorOf(files(`@use "card"; @use "ui";\n${source}`))).toBe(message)
  )

  test.each([
    ['selector.class(button)', '.u-btn'],
    ['selector.class("type-large")', '.u-text-large'],
    ['selector.class(type-small)', '.u-tiny'],
    ['selector.class(buttons)', '.u-buttons'],
    ['selector.class(button)__icon:hover > selector.class(a)', '.u-btn__icon:hover > .u-a'],
    ['&selector.class(a), p:not(selector.class(b))', '&.u-a,p:not(.u-b)'],
    ['selector.class(a)selector.class(b)', '.u-a.u-b']
  ])('%s', async (selector, css) => {
    const settings = `@selector.set((prefix: "u-")) @selector.set-class-overrides((button: btn, "type*": text))
      @include selector.set-class-overrides((type-small: tiny));`
    expect(await cssOf(`${settings} ${selector} { top: 0 }`)).toBe(`${css}{top:0}`)
  })

  test('a class may be kept in a variable', async () => {
    expect(await cssOf('@define f() { $c: selector.class(card); $c!__title { top: 0 } } @f()')).toBe(
      '.card__title{top:0}'
    )
  })
})

test.each([
  ['$config: (name: m);\n@module n { top: 0 }', /^in.fscss:2:1 This is written `@module\(name\)/],
  ['@module { top: 0 }', /^in.fscss:1:1 `@module` needs a name/],
  ['@module(m) {\n  @modifier { top: 0 } }', /^in.fscss:2:3 `@modifier` needs a name/],
  ['\n@component(c) { top: 0 }', /^in.fscss:2:1 `@component` belongs inside a `@module/],
  ['@module("a b") { top: 0 }', /^in.fscss:1:1 `a b` cannot be the name of a module/],
  ['$config: (name: m, is-x: this());\n@module { }', /^in.fscss:2:1 A map holds itself/],
  ['$config: create-config(a);', /^in.fscss:1:1 The first argument of `create-config\(\)` must be a map/],
  [
    '$config: create-config((a: 1), $parsr: x);',
    /^in.fscss:1:32 .* no parameter `parsr`. Did you mean `parser`\?/
  ],
  [
    '$config: create-config((a: 1), $parser: fial);',
    /^in.fscss:1:41 The option `configParsers` has no `fial`. Did you mean `fail`\?/
  ],
  [
    '$config: create-config((a: 1), $parser: toString);',
    /^in.fscss:1:41 The option `configParsers` has no `toString`/
  ],
  ['$config: create-config((a: 1), $parser: fail);', /^in.fscss:1:1 The parser `fail` failed: no good/],
  [
    '$config: create-config((a: 1), $parser: none);',
    /^in.fscss:1:1 What the parser `none` returns must be a map/
  ],
  ['selector.class("a b") { top: 0 }', /^in.fscss:1:1 `a b` cannot be a class name/]
])('%s is an error', async (source, message) => {
  const fail = () => {
    throw new Error('no good')
  }
  expect(await errorOf(source, { configParsers: { fail, none: () => {} } })).toMatch(message)
})
