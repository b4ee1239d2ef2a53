// What the language itself offers, in the manual's words.

export interface BuiltIn {
  parameters: string[]
  about: string
  /** For a statement that is not written as a call. */
  snippet?: string
}

/** Each line is `name(parameters) about`. */
function table(lines: string): Map<string, BuiltIn> {
  return new Map(
    Array.from(
      lines.matchAll(/^\s*(\S+?)\((.*?)\) (.*)$/gm),
      ([, name = '', parameters = '', about = '']) => [
        name,
        { parameters: parameters === '' ? [] : parameters.split(', '), about }
      ]
    )
  )
}

const PRESETS = ['color', 'gradient', 'font-size', 'font-family', 'spacing', 'shadow']
const CUSTOM =
  'margin padding gap border-radius border-width box-shadow letter-spacing line-height transition'

export const WORDPRESS_GETTERS = table(`
  ${PRESETS.map(kind => `get-${kind}(slug) The variable of a ${kind} preset in theme.json.`).join('\n')}
  ${CUSTOM.replace(/(\S+) ?/g, 'get-$1(slug) The variable of a custom $1 in theme.json.\n')}
  get-layout-size(size: content) The variable of the \`content\` or \`wide\` size.
  rgba-color(slug, alpha: 50%) A colour preset with an alpha.`)

export const FUNCTIONS = new Map([
  ...table(`
    num(arithmetic) Calculates with \`+ - * / % **\`. One unit may ride along.
    count(length, step: 1) The list 1, 2, 3 and so on, each times the step.
    length(text) The number of characters.
    rpt(times, text) The text, repeated.
    copy(length, name) Stores the start of the value before it as a custom property.
    inline(text) Runs the loops in the text, and keeps what is inside their blocks.
    data(path, column, where) A column of a CSV, TSV or JSON file.
    theme(...keys) A value of the theme.
    this(...keys) A value of this module's \`$config\`.
    get(...keys) A value of this module's \`$config\`, or its fallback.
    option(map, ...keys) The value at that path, or \`null\`.
    setting(map, ...keys) The value at that path, or \`null\`.
    map-get(map, ...keys) The value at that path, or \`null\`.
    map.get(map, ...keys) The value at that path, or \`null\`.
    map-get-deep(map, ...keys) The value at that path, or \`null\`.
    require-map-get(map, key, context) The value of that key. A missing one is an error.
    map.merge(map, other) A shallow merge.
    map.keys(map) The keys, as a list.
    map-keys(map) The keys, as a list.
    map.values(map) The values, as a list.
    map-values(map) The values, as a list.
    map.has-key(map, ...keys) Whether the map has that key.
    map-has-key(map, ...keys) Whether the map has that key.
    value-enabled(value) False for \`false\`, \`null\` and a map that is not enabled.
    enabled(key, yes, no: null) One of two values, by whether that entry of \`$config\` is enabled.
    create-config(defaults, custom, parser) Merges the defaults, the theme's entry and the custom config.
    selector.class(name) The class, with its prefix and overrides.
    px-rem(pixels) The length in rem.`),
  ...WORDPRESS_GETTERS
])

function statement(name: string, snippet: string, about: string): [string, BuiltIn] {
  return [name, { parameters: [], about, snippet: `${name} ${snippet}` }]
}

export const STATEMENTS = new Map([
  statement('@define', '${1:name}($2) {\n\t$0\n}', 'Declares text that a call puts in its place.'),
  statement(
    '@arr',
    '${1:name}[$2]',
    'Declares an array. A rule that holds `@arr.name[]` repeats for each item.'
  ),
  statement('@obj', '${1:name} {\n\t$0\n}', 'Declares a group of declarations.'),
  statement('@event', '${1:name}($2) {\n\t$0\n}', 'Declares a value that depends on tests of its arguments.'),
  statement('@each', '\\$${1:item} in $2 {\n\t$0\n}', 'Repeats its block for each entry of a map or list.'),
  statement('@if', '$1 {\n\t$0\n}', 'Keeps its block unless the condition is `false` or `null`.'),
  statement('@else', '{\n\t$0\n}', 'The other branch of an `@if`.'),
  statement('@use', '"$1";', 'Loads a module once, under a namespace.'),
  statement('@forward', '"$1";', 'Offers the members of a module to whoever uses this one.'),
  statement('@error', '"$1";', 'Stops the build with a message.'),
  statement('@warn', '"$1";', 'Gives a warning.'),
  statement('@debug', '$1;', 'Logs a value.'),
  statement('@content', '', 'The block that follows the call.'),
  ...table(`
    @fun(name) Declares a group of declarations, whose block follows.
    @random(list, ordered) One item of the list.
    @ext(start, length: name) Stores a slice of the value before it, for \`@ext.name\`.
    @match(expression) In a pattern, the part of the phrase that matches.`)
])

/** These are called as defines are, and a sheet's own define of the name wins. */
export const BUILT_IN_DEFINES = table(`
  bp(from) A media query from a breakpoint up.
  bp-down(below) A media query below a breakpoint.
  bp-between(from, below) A media query between two breakpoints.
  bp-only(name) A media query from a breakpoint to the next.
  theme-vars(selector: :root, prefix, from, mode) Writes the theme's values as custom properties.
  theme-styles() Writes the font faces, preset classes and styles of a WordPress theme.
  module(name) The block of a Cell module.
  component(name) A component of a Cell module.
  modifier(name) A modifier of a Cell module or component.
  selector.set(settings) Sets the \`prefix\` of \`selector.class()\`.
  selector.set-class-overrides(names) Renames classes for \`selector.class()\`.`)

/** The words that arguments of st-core's mixins take, by the parameter's name. */
export const CHART_CHOICES = new Map([
  ['mark', ['line', 'area', 'dot', 'column', 'bar']],
  ['layout', ['grouped', 'stacked']],
  ['curve', ['linear', 'smooth', 'step']]
])

/** `get`, `card.get` or `ui.card-get`. */
export function isAccessor(name: string): boolean {
  return /(?:^|[.-])get$/.test(name) && !/^(?:require-)?map[.-]get$/.test(name)
}

/** Which of a function's arguments is the first key of a path, if it reads a map. */
export function keysStartAt(name: string): number | undefined {
  if (/^(?:theme|this|enabled)$/.test(name) || isAccessor(name)) return 0
  return /^(?:option|setting|(?:require-)?map[.-](?:get|get-deep|has-key))$/.test(name) ? 1 : undefined
}
