// The same stylesheets in four languages. `postcss` is for postcss-mixins, postcss-for and postcss-simple-vars.
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index + 1)).join('\n')

const BOXES = ['margin', 'padding', 'scroll-margin', 'scroll-padding']
const SIDES = 'top right bottom left block inline block-start block-end inline-start inline-end'.split(' ')
const PROPERTIES = BOXES.flatMap(box => SIDES.map(side => `${box}-${side}`))

/** A utility framework: 40 rule templates, each repeated `size` times. */
export function utilities(size = 250) {
  const sheet = rule => ['.zero { margin: 0; }', ...PROPERTIES.map(rule)].join('\n')
  const fscss = sheet(name => `.${name}-@arr.step[] {\n  ${name}: @arr.step[]px;\n}`)
  const scss = sheet(name => `@for $i from 1 through ${size} { .${name}-#{$i} { ${name}: #{$i}px; } }`)
  const less = sheet(name => `each(range(${size}), { .${name}-@{value} { ${name}: unit(@value, px); } });`)
  return {
    fscss: `@define scale(){\`\n@arr step[count(${size})]\n${fscss}\n\`}\n@scale()\n`,
    scss: `@mixin scale {\n${scss}\n}\n@include scale;\n`,
    less: `.scale() {\n${less}\n}\n.scale();\n`,
    postcss: sheet(name => `@for $i from 1 to ${size} { .${name}-$(i) { ${name}: $(i)px; } }`)
  }
}

/** A design system: `size` components, each calling a block mixin that calls a property mixin. */
export function components(size = 2000) {
  const calls = call =>
    lines(size, n =>
      call(`card-${n}, #${((n * 2654435) % 0xffffff).toString(16).padStart(6, '0')}, ${n % 32}px`)
    )
  const surface = (bg, pad) =>
    `{\n  background: ${bg};\n  padding: ${pad};\n  border-radius: 8px;\n  display: flex;\n}\n`
  const card = (selector, call, bg) =>
    `\n${selector} {\n  ${call}\n  color: white;\n}\n${selector}:hover {\n  outline: 2px solid ${bg};\n}\n`
  return {
    fscss:
      `@define surface(bg, pad: 4px)${surface('@use(bg)', '@use(pad)')}` +
      `@define card(name, bg, pad){\`${card('.@use(name)', '@surface(@use(bg), @use(pad))', '@use(bg)')}\`}\n` +
      calls(list => `@card(${list})`),
    scss:
      `@mixin surface($bg, $pad: 4px) ${surface('$bg', '$pad')}` +
      `@mixin card($name, $bg, $pad) {${card('.#{$name}', '@include surface($bg, $pad);', '$bg')}}\n` +
      calls(list => `@include card(${list});`),
    less:
      `.surface(@bg, @pad: 4px) ${surface('@bg', '@pad')}` +
      `.card(@name, @bg, @pad) {${card('.@{name}', '.surface(@bg, @pad);', '@bg')}}\n` +
      calls(list => `.card(${list});`),
    postcss:
      `@define-mixin surface $bg, $pad: 4px ${surface('$bg', '$pad')}` +
      `@define-mixin card $name, $bg, $pad {${card('.$(name)', '@mixin surface $bg, $pad;', '$bg')}}\n` +
      calls(list => `@mixin card ${list};`)
  }
}

/** An application sheet: `size` ordinary rules, one in ten using a variable and a mixin. */
export function application(size = 3000) {
  const rules = (brand, call) =>
    lines(
      size,
      n =>
        `.view-${n} > .row:hover, .view-${n} [data-state="on"] {\n  margin: 0 auto ${n % 24}px;\n` +
        `  transition: opacity 0.2s ease-in-out;\n  color: ${n % 10 ? '#333;' : `${brand};\n  ${call}`}\n}`
    )
  const centre = '{\n  display: grid;\n  place-items: center;\n}\n'
  const root = ':root { --brand: #06f; }\n'
  return {
    fscss: `$brand: #06f;\n@define centre()${centre}${rules('$brand', '@centre()')}`,
    scss: `$brand: #06f;\n${root}@mixin centre ${centre}${rules('$brand', '@include centre;')}`,
    less: `@brand: #06f;\n${root}.centre() ${centre}${rules('@brand', '.centre();')}`,
    postcss: `$brand: #06f;\n${root}@define-mixin centre ${centre}${rules('$brand', '@mixin centre;')}`
  }
}

/** Sheets that grow in one direction each, with the size that counts as small. */
export const GROWING = {
  utilities: [250, size => utilities(size).fscss],
  components: [2000, size => components(size).fscss],
  application: [3000, size => application(size).fscss],
  'many defines': [
    2000,
    size => lines(size, n => `@define d${n}(x) { top: @use(x); }\n.a${n} { @d${n}(${n}px) }`)
  ],
  'many stores': [2000, size => lines(size, n => `str(Chip#${n}, "top: ${n}px;")\n.a${n} { Chip#${n} }`)],
  'many imports': [100, size => lines(size, n => `@import((*) from "./m${n}.fscss")\n.a${n} { @m${n}() }`)],
  'a long array': [
    5000,
    size => `@arr a[${lines(size, n => `${n}px,`)}]\n.a-@arr.a[] { top: @arr.a[]; left: @arr.a!.max }`
  ],
  'turns of @each': [
    2000,
    size =>
      `$m: (${lines(size, n => `k${n}: ${n}px,`)});\n.a { @each $key, $value in $m { &--$key { top: $value } } }`
  ],
  'one long value': [
    5000,
    size => `$x: 1px;\n.a { box-shadow: ${lines(size, n => `$x num(${n} * 2)px red,`)} 0 0 }`
  ]
}

/**
 * `size` small CSS Modules that share a kit of 100 mixins and a theme of `tokens` colours. `files` is what they share,
 * with the theme as JSON, as design tokens and as JavaScript. `unthemed` has each colour written out.
 */
export function project(size = 300, tokens = 1500) {
  const hex = n => `#${((n * 9973) % 0xffffff).toString(16).padStart(6, '0')}`
  const colours = value =>
    Object.fromEntries(Array.from({ length: tokens }, (_, index) => [`c${index + 1}`, value(index + 1)]))
  const plain = colours(n => hex(n % 3 ? n : n - 1))
  const aliased = colours(n => ({ $value: n % 3 ? hex(n) : `{color.c${n - 1}}` }))
  const sheets = (colour, call) =>
    Array.from({ length: size }, (_, sheet) => {
      const rule = n =>
        `.c${n} { display: flex; gap: 4px; color: ${colour(`c${((sheet * 12 + n) % tokens) + 1}`)}; ` +
        `${call(`m${((sheet + n) % 100) + 1}`)} }`
      return `@use "./kit" as *;\n${lines(12, rule)}`
    })
  const define = n =>
    `$s${n}: ${n}px;\n@define m${n}(a) { padding: @use(a) $s${n}; &:hover { margin: num(@use(a) * 2) } }`
  const mixin = n => `$s${n}: ${n}px;\n@mixin m${n}($a) { padding: $a $s${n}; &:hover { margin: $a * 2 } }`
  const call = name => `@${name}(4px)`
  return {
    files: {
      'theme.json': JSON.stringify({ color: plain }),
      'theme.js': `export default ${JSON.stringify({ color: plain })}`,
      'brand.tokens.json': JSON.stringify({ color: { $type: 'color', ...aliased } }),
      'kit.fscss': lines(100, define),
      'large-kit.fscss': lines(3000, define),
      '_kit.scss':
        `@use "sass:map";\n$theme: (${Object.entries(plain).map(pair => pair.join(': '))});\n` +
        `@function colour($key) { @return map.get($theme, $key) }\n${lines(100, mixin)}`
    },
    fscss: sheets(key => `theme(color, ${key})`, call),
    unthemed: sheets(key => plain[key], call),
    scss: sheets(
      key => `colour(${key})`,
      name => `@include ${name}(4px);`
    )
  }
}
