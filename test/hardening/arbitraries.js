// Generators of stylesheets for the property tests.
const fc = require('fast-check')

const oneOf = (...texts) => fc.constantFrom(...texts)
const list = (item, maxLength = 4) => fc.array(item, { maxLength })
const joined = (item, separator, maxLength = 3) =>
  fc.array(item, { minLength: 1, maxLength }).map(items => items.join(separator))
const concat = (...parts) =>
  fc
    .tuple(...parts.map(part => (typeof part === 'string' ? fc.constant(part) : part)))
    .map(all => all.join(''))

/** Text that would be FSCSS anywhere but in a string, comment or URL. */
const bait = joined(
  oneOf(
    '$5',
    '$a!',
    '@define x(){}',
    '@arr.n[]',
    'num(1+1)',
    'count(3)',
    'p: 1;',
    '}',
    '{',
    '//',
    '`',
    '|',
    'é',
    '@use(p)',
    'str(a, b)',
    '%2([f])',
    '@x()'
  ),
  ' '
)
const space = oneOf('', ' ', '\n', '\r\n  ', '\t')
const cssComment = concat('/*', bait, '*/')
const cssValue = joined(
  fc.oneof(
    oneOf(
      '0',
      '1px',
      '50%',
      '#0f0',
      'red',
      'calc(1px + 2%)',
      'var(--count)',
      'var(--a,)',
      'counter(num)',
      'attr(data-length)',
      'theme(a.b)',
      '--num(1)',
      'linear-gradient(red, blue)',
      '[full-start]',
      'U+26',
      '1 / 2',
      'url(a$b@c.png)',
      'url(//x.example/%20(1\\).png)'
    ),
    concat('"', bait, '"'),
    concat("url('", bait, "')"),
    concat('a', cssComment, 'b')
  ),
  ' '
)
const cssDeclaration = fc.oneof(
  concat(
    oneOf('color', 'fill', 'inset', 'line-clamp', 'TOP', '*zoom', '_height', '-webkit-x', 'r', 'd', 'x'),
    space,
    ':',
    space,
    cssValue,
    oneOf('', '!important', ' ! IMPORTANT')
  ),
  concat(
    oneOf('--p', '--bg', '--é'),
    ':',
    oneOf(
      '',
      ' ',
      ' { a: b }',
      ' num(1 + 1)',
      ' $a',
      ' @x(1)',
      ' count(3)',
      ' @arr.n[]',
      ' theme(x)',
      ' @random([a])'
    )
  )
)
const cssSelector = joined(
  oneOf(
    'a',
    'p',
    'g',
    'top|a',
    'empty',
    '.bg:hover',
    '#m',
    '.w-1\\/2',
    '.\\@sm\\:p-1',
    '.\\$',
    '[href$=".pdf"]',
    '[a|="b"]',
    ':not(.count)',
    ':nth-child(2n+1)',
    '&',
    '>',
    'col || td',
    '::part(length)',
    '[title="@x() $a!"]'
  ),
  ' '
)
const cssHeader = fc.oneof(
  cssSelector,
  oneOf(
    '@media(min-width:1px)',
    '@media screen',
    '@supports(a:b)',
    '@container(width>1px)',
    '@scope(.a) to (.b)',
    '@layer a',
    '@unknown(x) y',
    '@if x',
    '@utility tab-*',
    '@MEDIA print'
  )
)
const cssStatement = oneOf(
  '@import url(a.css)',
  '@import "a.css" screen',
  '@layer a, b',
  '@apply p-4 @md:w-[1px]',
  '@include foo(1)',
  '@content',
  '@foo()',
  '@value a: 1px'
)

const { cssBlock } = fc.letrec(tie => ({
  cssItem: fc.oneof(
    { maxDepth: 3 },
    concat(cssDeclaration, ';'),
    concat(cssStatement, ';'),
    cssComment,
    tie('cssBlock')
  ),
  cssBlock: concat(
    cssHeader,
    space,
    '{',
    list(concat(space, tie('cssItem'))).map(items => items.join('')),
    oneOf('', 'top:0', ' '),
    '}'
  )
}))
const validCss = list(
  concat(fc.oneof(cssBlock, cssComment, concat(cssStatement, ';'), fc.constant('@page{size:A4}')), space)
).map(items => items.join(''))

// An FSCSS sheet is a list of tokens, so that it can be laid out in many ways.
/** Stands where a `;` may be written or left out. */
const OPTIONAL_SEMICOLON = Symbol('optional semicolon')
/** Stands where spaces, line breaks and comments may be written. */
const GAP = Symbol('gap')

const tokens = (...parts) =>
  fc
    .tuple(...parts.map(part => (part instanceof fc.Arbitrary ? part : fc.constant(part))))
    .map(all => all.flat(Infinity))
const statement = (...parts) => tokens(...parts, OPTIONAL_SEMICOLON, GAP)
const block = (header, items) => tokens(header, ' {', GAP, items, '}', GAP)

const HELPERS = { source: '@define twice(n) { num(@use(n) * 2)px }' }

const DEFINITIONS = [
  ['$gap: 4px;', GAP],
  ['@arr sizes[', GAP, '1,', GAP, '2,', GAP, '3', GAP, ']', OPTIONAL_SEMICOLON, GAP],
  ['@arr tones[red, rgba(0, 0, 0, .5)]', OPTIONAL_SEMICOLON, GAP],
  [
    '@define pad(',
    GAP,
    'n: 1px,',
    GAP,
    'side: top',
    GAP,
    ') {',
    GAP,
    'padding-@use(side): @use(n)',
    OPTIONAL_SEMICOLON,
    '}',
    GAP
  ],
  ['@import((twice) from helpers)', OPTIONAL_SEMICOLON, GAP],
  ['@define hover() {', GAP, '&:hover {', GAP, '@content', OPTIONAL_SEMICOLON, GAP, '} }', GAP],
  ['@fun(skin) {', GAP, 'color: red;', GAP, 'top: 1px', OPTIONAL_SEMICOLON, '}', GAP],
  ['@event pick(n) {', GAP, 'if n > 1 { return: big; }', GAP, 'el { return: small } }', GAP],
  ['str(boxed, "border: 1px solid $/ink || black;")', OPTIONAL_SEMICOLON, GAP]
].flat()

const { number } = fc.letrec(tie => ({
  number: fc.oneof(
    { maxDepth: 2 },
    oneOf('1', '2', '@arr.sizes[2]', '@arr.sizes!.sum', '@arr.sizes[]', 'length("abc")'),
    concat('num(', tie('number'), oneOf(' + ', '*', ' - '), tie('number'), ')')
  )
}))
const fscssValue = joined(
  fc.oneof(
    oneOf(
      'red',
      '$gap',
      '$local',
      '@arr.tones[1]',
      '@fun.skin.top.value',
      'rpt(2, "1fr ")',
      '"a;b}"',
      '$/none || 0',
      'count(2)'
    ),
    concat(number, 'px'),
    concat('@twice(', number, ')'),
    concat('@event.pick(', number, ')')
  ),
  ' '
)
const { fscssItem } = fc.letrec(tie => ({
  fscssItem: fc.oneof(
    { maxDepth: 3 },
    tokens(oneOf('top', 'px', 'size', '--v', '$local'), ': ', fscssValue, ';', GAP),
    statement('@pad(', GAP, fscssValue, GAP, ')'),
    statement('@pad(', GAP, 'side: left,', GAP, ')'),
    statement(
      oneOf(
        '@fun.skin',
        'boxed',
        '%2(width, height [: 0;])',
        'mxs(top, left, "0")',
        'top| margin: 0; |',
        'inline("x { --i@arr.tones[index]: @arr.tones[]; }")'
      )
    ).map(([text, ...rest]) => [`${text} `, ...rest]),
    block(
      oneOf(
        '.b',
        '&.c',
        '.d-@arr.sizes[]',
        '@media print',
        '@hover()',
        '@if $gap == 4px',
        '@bp(medium)',
        'i$(type: text)'
      ),
      list(tie('fscssItem'), 3)
    )
  )
}))
const fscssBody = list(fscssItem)
const fscssSheet = tokens(DEFINITIONS, list(block(oneOf('.a', '.a-@arr.sizes[]', 'p'), fscssBody), 3))

/** Prints tokens, with each choice taken in turn from `choices`. With none, it is the plainest layout. */
function layOut(sheet, choices = [0]) {
  const gaps = [' ', '\n', '\r\n\t', ' /* c; @x() { */ ', '\n// c\n', '  ']
  let turn = 0
  const choose = options => options[choices[turn++ % choices.length] % options.length]
  return sheet
    .map(token => (token === GAP ? choose(gaps) : token === OPTIONAL_SEMICOLON ? choose([';', '']) : token))
    .join('')
}

const choices = fc.array(fc.nat(5), { minLength: 1, maxLength: 40 })

/** Pieces of syntax in any order. Most of it is nonsense. */
const soup = joined(
  oneOf(
    '@define a(b)',
    '@a(1)',
    '@arr x[1]',
    '@import((a) from b)',
    '{',
    '}',
    '{`',
    '`}',
    ';',
    ' ',
    '\n',
    'a',
    'a: b',
    '$v: 1',
    '/* c */',
    '// c\n',
    '"s"',
    '(',
    ')',
    'str(a, "b")',
    'top|',
    '|',
    '@use "a" as b',
    '@content',
    '@fun.a',
    '%2(a[b])',
    '!important',
    '--x:',
    '\\',
    '@media x',
    ','
  ),
  '',
  14
)

module.exports = { validCss, fscssSheet, fscssBody, DEFINITIONS, HELPERS, layOut, choices, soup }
