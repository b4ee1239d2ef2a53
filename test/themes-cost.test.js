const { execFile } = require('node:child_process')
const { promisify } = require('node:util')
const { createProject } = require('./support/project')

const SCRIPT = `
  const [plugin, file] = process.argv.slice(1)
  require(plugin)
    .compile(require('fs').readFileSync(file, 'utf8'), { from: file, remote: false })
    .then(() => undefined, error => error.name + ': ' + error.reason)
    .then(error => console.log(JSON.stringify({ error, loaded: Object.keys(require.cache) })))`

/** Compiles the first of the files in a process of its own, with little memory. */
async function compileAlone(files) {
  const entry = createProject(files).path(Object.keys(files)[0])
  const args = ['--max-old-space-size=512', '-e', SCRIPT, require.resolve('postcss-fscss'), entry]
  return JSON.parse((await promisify(execFile)(process.execPath, args, { timeout: 50_000 })).stdout)
}

const PARTS = ['formats-themes', 'formats-wordpress', 'json5', 'jiti', 'known-css-properties']

test.each([
  [[], { 'in.css': 'a { w: 0; top: theme(spacing.4) }' }],
  [
    [],
    {
      'in.fscss': '@use "m"; $a: 1; a { @if $a { @m.f(theme(spacing.4)) } }',
      'm.fscss': '@define f(v) { top: @use(v) }'
    }
  ],
  [[], { 'in.fscss': '$theme: (c: red); a { color: theme(c) }' }],
  [['formats-themes'], { 'in.fscss': '@import "theme.json"; @theme-vars()', 'theme.json': '{"c": 1}' }],
  [
    ['formats-themes', 'formats-wordpress'],
    { 'in.fscss': '@import "theme.json"; @theme-vars()', 'theme.json': '{"version": 3, "settings": {}}' }
  ]
])('only %j is loaded for %j', async (parts, files) => {
  const { error, loaded } = await compileAlone(files)
  expect(error).toBeUndefined()
  expect(PARTS.filter(part => loaded.some(file => file.includes(part)))).toEqual(parts)
})

/** Forty steps, each of which is given its own number and the one before it. */
const steps = (step, separator = ' ') => Array.from({ length: 40 }, (_, n) => step(n + 1, n)).join(separator)
const maps = name =>
  `$${name}0: (top: 0); ${steps((n, last) => `$${name}${n}: (is-a: $${name}${last}, is-b: $${name}${last});`)}`
const entries = value => `$theme: (k0: a, ${steps((n, last) => `k${n}: ${value(`theme(k${last})`)}`, ', ')});`
const file = (name, text) => ({ 'in.fscss': `@import "${name}"; @theme-vars()`, [name]: text })
const tokens = (first, next) =>
  file('a.tokens.json', `{"k0": ${first}, ${steps((n, last) => `"k${n}": ${next(`"{k${last}}"`)}`, ', ')}}`)
const often = call => `@arr n[count(100000)] a { b-@arr.n[] { ${call} } }`
const WIDE = `{${Array.from({ length: 5000 }, (_, n) => `"k${n}": ${n}`)}}`
const blocks = each => `{${Array.from({ length: 5000 }, (_, n) => `"a/k${n}": ${each}`)}}`
const wordPress = call => ({
  'in.fscss': `@import "theme.json"; ${often(call)}`,
  'theme.json': `{"version": 3, "settings": {"custom": ${WIDE}}, "styles": {"blocks": ${blocks(0)}}}`
})

const BLOW_UPS = {
  'maps as variables': `${maps('m')} @theme-vars(from: $m40)`,
  'maps as a module': `${maps('m')} $config: $m40; @module(m) { }`,
  'maps in a merge': `${maps('m')} ${maps('n')} $config: create-config($m40, $n40);`,
  'maps under a file': { 'in.fscss': `${maps('m')} $theme: $m40; @import "theme.json";`, 'theme.json': '{}' },
  'lists as text': `$l0: (a, b); ${steps((n, last) => `$l${n}: ($l${last}, $l${last});`)} a { top: $l40 }`,
  'entries as text': `${entries(last => `${last} ${last}`)} a { top: theme(k40) }`,
  'entries as lists': `${entries(last => `(${last}, ${last})`)} a { top: theme(k40) }`,
  'entries as maps': `${entries(last => `(a: ${last}, b: ${last})`)} @theme-vars()`,
  'entries that give little': `${entries(last => `value-enabled(${last} ${last})`)} a { top: theme(k40) }`,
  'states in states': `@module(m) { ${steps(() => '&:a, &:b {')} top: 0 ${steps(() => '}')} }`,
  'token aliases': tokens('{"$value": "a"}', last => `{"$value": [${last}, ${last}]}`),
  'token groups': tokens(
    '{"a": {"$value": 1}}',
    last => `{"a": {"$extends": ${last}}, "b": {"$extends": ${last}}}`
  ),
  'shared objects': file(
    'theme.js',
    'let a = 1; for (let n = 0; n < 40; n++) a = { a, b: a }; module.exports = a'
  ),
  'function values': file(
    'theme.js',
    `module.exports = { k0: "a", ${steps((n, last) => `k${n}: t => [t.k${last}, t.k${last}]`, ', ')} }`
  ),
  'a wide map merged often': {
    'in.fscss': `@import "w.json"; ${often('$m: map.merge($w, $w);')}`,
    'w.json': WIDE
  },
  'a theme assigned often': {
    'in.fscss': `@import "theme.json"; ${often('$theme: (a: 1) !global;')}`,
    'theme.json': WIDE
  },
  'a config imported often': { 'in.fscss': often('@import "w.json";'), 'w.json': WIDE },
  'WordPress spacing scales': file(
    'theme.json',
    `{"version": 3, "settings": {"blocks": ${blocks('{"spacing": {"spacingScale": {"operator": "+", "increment": 1, "steps": 1000, "mediumStep": 1, "unit": "px"}}}')}}}`
  ),
  'WordPress refs': {
    'in.fscss': '@import "theme.json"; @theme-styles()',
    'theme.json': `{"version": 3, "long": "${'a '.repeat(500_000)}", "styles": {"blocks": ${blocks('{"shadow": {"ref": "long"}}')}}}`
  },
  'WordPress variables written often': wordPress('@theme-vars()'),
  'WordPress styles written often': wordPress('@theme-styles()')
}

test.each(Object.entries(BLOW_UPS))('%s end at a limit', async (_, input) => {
  const { error } = await compileAlone(typeof input === 'string' ? { 'in.fscss': input } : input)
  expect(error).toMatch(/^CssSyntaxError: .*limits\.(nodes|bytes)/)
})
