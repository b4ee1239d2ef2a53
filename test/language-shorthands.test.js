const { testCases } = require('./support/language')

const inRule = table => Object.entries(table).map(([source, css]) => [`.a { ${source} }`, `.a{${css}}`])

testCases(
  'one value for several properties',
  inRule({
    '%2(top, left [: 2px;])': 'top:2px;left:2px',
    '%1(top,left,right[:0]);bottom:0': 'top:0;left:0;right:0;bottom:0',
    '%12(\n top, /* c */\n left,\n [: f(1, [a]) !important;]\n)':
      'top:f(1,[a])!important;left:f(1,[a])!important',
    '%i(--a, w[: "x]";])': '--a:"x]";width:"x]"',
    '%2(margin, padding[-top: 0;])': 'margin-top:0;padding-top:0',
    'color: #0%2([f]); fill: #%3([a])': 'color:#0ff;fill:#aaa',
    'margin: %2(1, 2[px ])': 'margin:1px 2px',
    'mxs(top, left, "0") $p(right, bottom, \'1px\');': 'top:0;left:0;right:1px;bottom:1px',
    '$v: 2; mxs(top, left, "num($v * 2)px")': 'top:4px;left:4px',
    'mx(top, left, ": 0;") $m(right, bottom, ":1px")': 'top:0;left:0;right:1px;bottom:1px',
    'color: #mx("f")': 'color:#ffffff',
    'top: 0;-*-mask: num(1+1) !important':
      'top:0;-webkit-mask:2!important;-moz-mask:2!important;-ms-mask:2!important;-o-mask:2!important;mask:2!important',
    'color: $(--red)': 'color:red'
  })
)

testCases('selector shorthands', [
  [
    '$(type: text), a$(disabled), $(href^="x"):hover { top: 0 }',
    '[type=\'text\'],a[disabled],[href^="x"]:hover{top:0}'
  ],
  [
    '$(data-a: b c)$(lang:"en") :not($(hidden)) { top: 0 }',
    `[data-a='b c'][lang="en"] :not([hidden]){top:0}`
  ],
  ['.a { &$(open) { top: 0 } $(type: text) { top: 1 } }', ".a{&[open]{top:0}[type='text']{top:1}}"],
  ['@arr t[a, b] $(type: @arr.t[value]) { top: 0 }', "[type='a']{top:0}[type='b']{top:0}"],
  ['@define d(t) { $(type: @use(t)) { top: 0 } } @d(url)', "[type='url']{top:0}"],
  [
    '$(@keyframes k, .a, .b &[3s ease]) { to { top: 0 } }',
    '.a,.b{animation:k 3s ease}@keyframes k{to{top:0}}'
  ],
  [
    '$(@keyframes k,.a,&[3s steps(2, end)]){to{top:0}}',
    '.a{animation:k 3s steps(2,end)}@keyframes k{to{top:0}}'
  ],
  ['$(@keyframes k &[3s]) { to { top: 0 } }', 'k{animation:k 3s}@keyframes k{to{top:0}}'],
  ['$(@keyframes h1, .a &[3s]) { to { top: 0 } }', 'h1,.a{animation:h1 3s}@keyframes h1{to{top:0}}'],
  ['$(@keyframes k) { to { top: 0 } }', 'k{animation-name:k}@keyframes k{to{top:0}}'],
  [
    '@define d(s, t) {` $(@keyframes k, @use(s) &[@use(t)]) { to { op: 0 } } `} @d(.a, 1s)',
    '.a{animation:k 1s}@keyframes k{to{opacity:0}}'
  ],
  ['g(.nav, "a { top: 0 }", \'b { w: num(1 + 1) }\');', '.nav a{top:0}.nav b{width:2}'],
  ['g(.nav, "a, b { top: 0 } i { top: 1 }")', '.nav a,.nav b{top:0}.nav i{top:1}'],
  ['@define d(s) {` g(@use(s), "a { top: 0 }") `} @media print { @d(.x) }', '@media print{.x a{top:0}}']
])

const SIDES = {
  t: ['top'],
  b: ['bottom'],
  l: ['left'],
  r: ['right'],
  x: ['left', 'right'],
  y: ['top', 'bottom']
}
const CORNERS = {
  tl: ['top-left'],
  tr: ['top-right'],
  bl: ['bottom-left'],
  br: ['bottom-right']
}
const radii = corners => corners.map(corner => `border-${corner}-radius`)
const pairs = (names, properties) =>
  names.split(' ').map((name, index) => [name, [properties.split(' ')[index]]])

const LONGHANDS = [
  ...pairs('m p w h bg rounded radius', 'margin padding width height background border-radius border-radius'),
  ...pairs('bw bs bc gap-x gap-y', 'border-width border-style border-color column-gap row-gap'),
  ...pairs('min-w max-w min-h max-h', 'min-width max-width min-height max-height'),
  ...pairs('fs fw ff lh ls', 'font-size font-weight font-family line-height letter-spacing'),
  ...pairs('ta td tt ws tsh', 'text-align text-decoration text-transform white-space text-shadow'),
  ...pairs('ov ovx ovy z op', 'overflow overflow-x overflow-y z-index opacity'),
  ...pairs('cur pe us pos', 'cursor pointer-events user-select position'),
  ...pairs('jc ai ac ji', 'justify-content align-items align-content justify-items'),
  ...pairs('js as pi', 'justify-self align-self place-items'),
  ...pairs('fdir fwrap grow shrink basis', 'flex-direction flex-wrap flex-grow flex-shrink flex-basis'),
  ...pairs('trans anim tf fil shadow', 'transition animation transform filter box-shadow'),
  ...pairs('aspect obj-fit obj-pos', 'aspect-ratio object-fit object-position'),
  ...pairs('bg-pos bg-x bg-y', 'background-position background-position-x background-position-y'),
  ...'color image repeat attachment clip origin size'
    .split(' ')
    .map(word => [`bg-${word}`, [`background-${word}`]]),
  ['place-x', ['justify-content', 'justify-items']],
  ['place-y', ['align-content', 'align-items']],
  ['size', ['width', 'height']],
  ['min-size', ['min-width', 'min-height']],
  ['max-size', ['max-width', 'max-height']],
  ...Object.entries(SIDES).flatMap(([letter, sides]) => {
    const anySide = {
      m: 'margin-*',
      p: 'padding-*',
      'border-': 'border-*',
      'bw-': 'border-*-width',
      'bs-': 'border-*-style',
      'bc-': 'border-*-color'
    }
    const axisOnly = {
      'margin-': 'margin-*',
      'padding-': 'padding-*',
      'scroll-m': 'scroll-margin-*',
      'scroll-p': 'scroll-padding-*',
      'inset-': '*'
    }
    return Object.entries({ ...anySide, ...(sides.length > 1 && axisOnly) }).map(([prefix, form]) => [
      prefix + letter,
      sides.map(side => form.replace('*', side))
    ])
  }),
  ...Object.entries(CORNERS).flatMap(([letters, corners]) =>
    ['rounded', 'radius'].map(name => [`${name}-${letters}`, radii(corners)])
  ),
  ...Object.entries({
    top: ['top-left', 'top-right'],
    bottom: ['bottom-left', 'bottom-right'],
    left: ['top-left', 'bottom-left'],
    right: ['top-right', 'bottom-right']
  }).flatMap(([side, corners]) =>
    [`rounded-${side[0]}`, `radius-${side}`].map(name => [name, radii(corners)])
  )
]

testCases(
  'property shorthands',
  LONGHANDS.map(([name, properties]) => [
    `.a { ${name}: 1px } .b { ${name.toUpperCase()}: 2px !important }`,
    `.a{${properties.map(each => `${each}:1px`).join(';')}}.b{${properties.map(each => `${each}:2px!important`).join(';')}}`
  ])
)

const safe = (property, side, value) => `${property}:max(${value},env(safe-area-inset-${side}));`

testCases(
  'shorthands that shape their value',
  inRule({
    'size: 1px 2px; min-size: min(1px, 2px); max-size: var(--a, 1px 2px) 3px':
      'width:1px;height:2px;min-width:min(1px,2px);min-height:min(1px,2px);max-width:var(--a,1px 2px);max-height:3px',
    '$s: 1px 2px; size: $s': 'width:1px;height:2px',
    'origin-x: 1px; origin-y: 2px': 'transform-origin:1px center;transform-origin:center 2px',
    'object-x: 1px; object-y: 2px': 'object-position:1px center;object-position:center 2px',
    'bg-size-x: 1px; bg-size-y: 2px': 'background-size:1px auto;background-size:auto 2px',
    'safe-x: 0': safe('padding-left', 'left', '0px') + safe('padding-right', 'right', '0px'),
    'safe-y: 1em': safe('padding-top', 'top', '1em') + safe('padding-bottom', 'bottom', '1em'),
    'inset-safe: 0': ['top', 'right', 'bottom', 'left'].map(side => safe(side, side, '0px')).join(''),
    'center: x': 'display:flex;justify-content:center',
    'center: y': 'display:flex;align-items:center',
    'center: both !important': 'display:grid!important;place-items:center!important',
    'stack: 1px': 'display:flex;flex-direction:column;gap:1px',
    'hstack: 1px': 'display:flex;flex-direction:row;gap:1px',
    'fill: absolute; fill: red; fill: url(#fixed)': 'position:absolute;inset:0;fill:red;fill:url(#fixed)',
    'abs-center: true': 'position:absolute;inset:0;margin:auto',
    'truncate: 1': 'overflow:hidden;text-overflow:ellipsis;white-space:nowrap',
    'line-clamp: 2':
      'display:-webkit-box;-webkit-line-clamp:2;-webkit-box-orient:vertical;line-clamp:2;overflow:hidden',
    'line-clamp: 2; -webkit-line-clamp: 2': 'line-clamp:2;-webkit-line-clamp:2',
    'line-clamp: none': 'line-clamp:none',
    'cols: num(1 + 1)': 'display:grid;grid-template-columns:repeat(2,1fr)',
    'rows: 1fr auto': 'display:grid;grid-template-rows:1fr auto',
    'auto-fit: 9em': 'display:grid;grid-template-columns:repeat(auto-fit,minmax(9em,1fr))',
    'glass: 4px': 'backdrop-filter:blur(4px);-webkit-backdrop-filter:blur(4px)',
    'ring: 2px red': 'box-shadow:0 0 0 2px red',
    'inset: ratio-fit(16/9)':
      'position:absolute;inset:0;margin:auto;aspect-ratio:16 / 9;width:min(100%,100cqh * 16 / 9);height:min(100%,100cqw * 9 / 16)'
  })
)

testCases('where property shorthands apply', [
  ...[
    '@page :first { size: A4; @top-left { size: 1px } }',
    '@font-face { size: 1px } @property --a { p: 1 } @counter-style a { pad: 1; z: 1 }',
    ':export { bg: red } :import("a.css") { w: b }',
    '@plugin "a" { size: 1 } @theme { bg: red }',
    '.a { --bg: red; x-bg: red; transition: bg 1s; p:hover { top: 0 } }',
    '@supports (size: 1px) { p { top: 0 } }'
  ].map(css => [css, css]),
  ['@define d() { size: A4 } @page { @d() }', '@page{size:A4}'],
  [
    '@keyframes k { to { op: 0 } } .a { @media print { w: 0 } }',
    '@keyframes k{to{opacity:0}}.a{@media print{width:0}}'
  ],
  ['.a { bg: red; line-clamp: 2 }', '.a{background:red;line-clamp:2}', { from: 'a.css' }]
])

testCases(
  'side blocks',
  inRule({
    'left| margin: 1px; border: 0; border-width: 2px; border-style: solid; offset: 3px; color: red; |':
      'margin-left:1px;border-left:0;border-left-width:2px;border-left-style:solid;left:3px;color:red',
    'top|padding:1px|bottom|inset:0|color:red': 'padding-top:1px;bottom:0;color:red',
    'right|\n /* c */\n border-radius: 1px !important;\n|;':
      'border-top-right-radius:1px!important;border-bottom-right-radius:1px!important',
    'block-start| padding: 1px; inset: 0; border-radius: 2px; |':
      'padding-block-start:1px;inset-block-start:0;border-start-start-radius:2px;border-start-end-radius:2px',
    'block-end| border-radius: 2px; | inline-end| border-radius: 3px; |':
      'border-end-start-radius:2px;border-end-end-radius:2px;border-start-end-radius:3px;border-end-end-radius:3px',
    'top| padding: $/p || 1px; content: "|"; |': 'padding-top:1px;content:"|"',
    'top| %2(margin, padding[: 0;]) p: 1px; |': 'margin-top:0;padding-top:0;padding-top:1px',
    '@define d(s) { @use(s)| padding: 0; | } @d(left)': 'padding-left:0'
  })
)
