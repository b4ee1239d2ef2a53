// What Sass has and FSCSS has not, each with what to write instead.

const DEFINE = 'Write `@define name(a) { … @use(a) … }`, and call it as `@name(…)`.'
const LOOP = 'Loop with `@each $n in count(3) { … }`.'

export const SASS_STATEMENTS = new Map([
  ['mixin', DEFINE],
  ['define-mixin', DEFINE],
  ['add-mixin', DEFINE],
  ['function', 'Write `@define name(a) { num(@use(a) * 2) }`, and call it in a value as `@name(…)`.'],
  ['return', 'The body of a `@define` is its value.'],
  ['include', 'No `@define` has that name.'],
  ['extend', 'Put the shared declarations in a `@define`, or list both selectors on one rule.'],
  ['at-root', 'Write the rule outside its parent. A suffix such as `&__title` moves out by itself.'],
  ['while', LOOP],
  ['for', LOOP],
  ['elseif', 'Write `@else if`.'],
  ['use', 'A module is loaded with `@use "PATH";`.'],
  ['forward', 'A module is passed on with `@forward "PATH";`.']
])

const FUNCTIONS: Record<string, string> = {
  'darken shade': 'Write `color-mix(in oklab, COLOUR, black 10%)`, or `hsl(from COLOUR h s calc(l - 10))`.',
  'lighten tint': 'Write `color-mix(in oklab, COLOUR, white 10%)`, or `hsl(from COLOUR h s calc(l + 10))`.',
  mix: 'Write `color-mix(in srgb, A 50%, B)`.',
  'transparentize fade-out fade-in opacify': 'Write `rgba(COLOUR, ALPHA)`.',
  'desaturate adjust-hue complement adjust-color scale-color change-color red green blue hue saturation lightness whiteness blackness ie-hex-str':
    'Write a relative colour, such as `hsl(from COLOUR calc(h + 30) s l)`.',
  percentage: 'Write `num(A * 100)%`.',
  'ceil floor': "Write CSS's `round(up, A, 1px)` or `round(down, A, 1px)`.",
  'nth set-nth join append zip index list-separator is-bracketed':
    'Make the list an array, and read it as `@arr.name[1]`.',
  'map-remove': 'FSCSS has `map.merge()`, `map.get()`, `map.keys()`, `map.values()` and `map.has-key()`.',
  'str-length str-slice str-index str-insert to-upper-case to-lower-case quote unquote':
    'Put a value into a string as `"$name!"`. `length()` and `copy()` work on text.',
  'unit unitless comparable strip-unit type-of inspect variable-exists global-variable-exists function-exists mixin-exists content-exists unique-id selector-append selector-nest selector-replace selector-unify':
    'FSCSS has nothing like it. Keep this code in a Sass file, and import that.',
  'math.div': 'Write `num(A / B)`, or `calc(A / B)`.'
}

const ADVICE = new Map(
  Object.entries(FUNCTIONS).flatMap(([names, advice]) => names.split(' ').map(name => [name, advice]))
)

/** CSS has functions of these names, but with another number of arguments. */
const BY_COUNT = new Map([
  ['rem 1', 'Write `num(PIXELS / 16)rem`.'],
  ['em 1', 'Write `num(PIXELS / 16)em`.'],
  ['saturate 2', 'Write a relative colour, such as `hsl(from COLOUR h calc(s + 10) l)`.'],
  ['if 3', 'Write `@if … { … } @else { … }`.']
])

/** CSS has these too, but for a number. */
const TAKES_NO_COLOUR = /^(?:invert|grayscale|opacity|alpha|hsla?)$/

const MODULE_FUNCTION = /^(?:math|color|list|map|string|meta|selector)\.([\w-]+)$/

/** What to write for a call, if it is one of Sass's. */
export function adviceOnFunction(name: string, argumentCount: number, first: string): string | undefined {
  if (TAKES_NO_COLOUR.test(name) && /^#[\da-f]+$/i.test(first)) return ADVICE.get('adjust-hue')
  const advice = ADVICE.get(name) ?? BY_COUNT.get(`${name} ${argumentCount}`)
  const member = MODULE_FUNCTION.exec(name)?.[1]
  if (advice || !member) return advice
  if (name.startsWith('math.')) return ADVICE.get(member) ?? "Use `num(…)`, or CSS's own math functions."
  return (
    ADVICE.get(member) ?? ADVICE.get(`${member}-color`) ?? ADVICE.get(`map-${member}`) ?? ADVICE.get('unit')
  )
}
