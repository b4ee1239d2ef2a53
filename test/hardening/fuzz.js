// Mutates the fixtures and feeds them to the parser, the expander, the formatter, and the data and theme readers.
// Usage: npm run fuzz -- [seconds] [seed] [parser|formatter|readers|tokens]. The last keeps to that part.
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const fc = require('fast-check')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const syntax = require('postcss-fscss/syntax')
const { assertSameCss, format } = require('../support/formatter')
const { fscssSheet, layOut, HELPERS } = require('./arbitraries')
const { TOKEN_FILES, mutateTokens } = require('./token-files')

const [seconds = 60, seed = Date.now() % 1e9] = process.argv.slice(2).map(Number)
const SLOW_MILLISECONDS = 2000
const repository = path.join(__dirname, '../..')
const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-fuzz-')))

let state = seed
function below(limit) {
  state = (Math.imul(state, 1664525) + 1013904223) >>> 0
  return Math.floor((state / 2 ** 32) * limit)
}
const pick = items => items[below(items.length)]

const PIECES = [
  ...'{}()[]"\'`;:,|\\@$!%*/.-#& \n\r\0\ufeffé😀',
  ...`/* */ // @use( @use(a) @arr. [] !. @define @content @if @else inline(" num( rpt( count( copy( @ext( @random( str( pattern(
    @match( @fun. @event. || !default !global !important url( theme( get( this( null -1 0 1e999 99999 __proto__ constructor
    {a.b} $value $ref`.split(/\s+/)
]

function mutate(original, donors) {
  let text = original
  for (let count = 1 + below(3); count > 0; count--) {
    const start = below(text.length + 1)
    const donor = pick(donors)
    const from = below(donor.length)
    const words = donor.match(/[@$]?[\w.!-]+(?:\([^()]*\)|\[[^\]]*\])?/g) ?? ['']
    const word = /^[\w.-]*/.exec(text.slice(start))[0]
    const [removed, inserted] = pick([
      [below(8), ''],
      [0, pick(PIECES)],
      [1, pick(PIECES)],
      [0, donor.slice(from, from + below(60))],
      [word.length, pick(words)],
      [0, ` ${pick(words)} `],
      [0, `\n${pick(donor.split('\n'))}\n`]
    ])
    text = text.slice(0, start) + inserted + text.slice(start + removed)
  }
  return text
}

function filesIn(name, pattern) {
  const where = path.join(repository, name)
  const names = fs.readdirSync(where).filter(file => pattern.test(file))
  return names.map(file => fs.readFileSync(path.join(where, file), 'utf8'))
}

const pages = filesIn('docs', /\.md$/).join('\n')
const examples = language =>
  [...pages.matchAll(new RegExp(`\`\`\`${language}\\b.*\n([^]*?)\n\`\`\``, 'g'))].map(match => match[1])
const sheets = [
  ...filesIn('test/fixtures', /\.fscss$/),
  ...examples('fscss'),
  ...fc.sample(fscssSheet, { seed, numRuns: 20 }).map(sheet => layOut(sheet))
]
const tables = [
  ...filesIn('examples/gallery', /\.csv$/),
  ...examples('csv'),
  'Sales\n\nm;v\n"a;b";1.234,5 €\nc;(2)\n'
]
const documents = examples('json')
const series = [
  ...tables,
  'a,b,c\n3/14/24 9:30,1,x\n2024-03-15T10:00+01:00,NA,y\nMar 16 2024,-3e2,x\n,-299,\n\nb,d\n1,2\n',
  '{"rows":[{"a":"2024-Q1","b":1,"c":"x"},{"a":"2024-Q2","b":null,"c":"y"},{"a":"2024-Q3","b":-2.5,"c":"x"}]}',
  '[["a","b","c"],[1,0.1,"x"],[2,1e9,"x"],[2.5,7,"y"]]'
]

const processor = postcss([fscss({ remote: false, libraries: { helpers: HELPERS } })])

function compile(text, options) {
  const result = processor.process(text, {
    from: path.join(folder, 'in.fscss'),
    syntax,
    map: false,
    ...options
  })
  const { css } = result
  try {
    if (!text.includes('exec.obj.block')) postcss.parse(css, { map: false })
  } catch (error) {
    // What is no CSS in the source may be none in the output.
    if (options?.isSound) throw new Error(`The output does not parse: ${error.reason}`, { cause: error })
  }
}

function withFile(name, contents, sheet) {
  fs.writeFileSync(path.join(folder, name), contents)
  compile(sheet, { isSound: true })
}

async function checkPlot(text) {
  const name = /^[[{]/.test(text) ? 'plot.json' : 'plot.csv'
  fs.writeFileSync(path.join(folder, name), text)
  const mark = pick(['line', 'area', 'dot', 'column', 'bar'])
  const more = [
    'x: a',
    'y: b',
    'by: c',
    'where: (c: x)',
    'layout: stacked',
    'sort: -y',
    'curve: smooth',
    'min: 0'
  ]
  const args = [`mark: ${mark}`, ...more.filter(() => below(5) === 0)]
  const sheet = `@import((st-plot) from st-core) @st-plot(.a, "./${name}", ${args.join(', ')})`
  const { css, markup } = await fscss.compile(sheet, { from: path.join(folder, 'in.fscss'), remote: false })
  if (/NaN|Infinity|undefined/.test(css)) throw new Error(`A number is lost, with ${args}`)
  const tags = /<\/?(?:div|figure|p|span|br|label|input|bdi|table|thead|tbody|tr|th|td)(?: [^<>]*)?>/g
  if (/[<>]/.test(markup['.a'].replace(tags, ''))) throw new Error('A cell became markup')
}

async function checkFormatter(text) {
  const cssOf = sheet => {
    const result = processor.process(sheet, { from: path.join(folder, 'in.fscss'), syntax, map: false })
    return result.warnings().length === 0 && postcss.parse(result.css, { map: false }).toString()
  }
  const formatted = await format(text).catch(error => {
    if (!error.loc) throw error
    throw new postcss.CssSyntaxError(error.message, error.loc.start.line, error.loc.start.column)
  })
  if ((await format(formatted)) !== formatted) throw new Error('Formatting twice changes it')
  if (!cssOf(text)) return
  await assertSameCss(formatted, text, cssOf).catch(error => {
    throw new Error('Formatting changes the CSS', { cause: error })
  })
}

/** As the theme, in another mode, and as a map over the theme. */
function checkTokens(text) {
  fs.writeFileSync(path.join(folder, 'sound.tokens.json'), TOKEN_FILES[0])
  const [name, sheet] = pick([
    ['a.tokens.json', '@import "a.tokens.json"; @theme-vars()'],
    ['a.tokens.json', '@import "a.tokens.json"; @theme-vars(prefix: p) @theme-vars(.a, mode: (theme: dark))'],
    ['over.json', '@import "sound.tokens.json"; @import "over.json"; @theme-vars(.a, from: $over)']
  ])
  withFile(name, text, sheet)
}

const TOKEN_TARGETS = [
  [TOKEN_FILES, checkTokens],
  [TOKEN_FILES, checkTokens, text => mutateTokens(text, below, piece => mutate(piece, TOKEN_FILES))]
]

const PARSER_TARGETS = [
  [sheets, text => compile(text, { isSound: true })],
  [sheets, text => compile(text, { syntax: undefined })],
  [sheets, text => compile(text, { from: path.join(folder, 'in.css') })],
  [sheets, text => withFile('module.fscss', text, '@import "./module.fscss";')],
  [
    sheets,
    text => {
      const printed = syntax.parse(text, { from: 'in.fscss', map: false }).toString(syntax)
      if (printed.replace(/^\ufeff/, '') !== text.replace(/^\ufeff/, ''))
        throw new Error('It prints back differently')
    }
  ]
]

const READER_TARGETS = [
  ...TOKEN_TARGETS,
  [
    tables,
    text => withFile('a.csv', text, `@arr a[data("./a.csv", ${1 + below(2)})] .a { --a: @arr.a!.list }`)
  ],
  [series, checkPlot],
  [documents, text => withFile('a.json', text, `@arr a[data("./a.json", ${pick(['a', 'settings', '1'])})]`)],
  [
    documents,
    text => {
      const name = pick(['theme.json', 'theme.json5'])
      withFile(
        name,
        text,
        `@import "${name}"; @theme-vars() ${text.includes('version') ? '@theme-styles()' : ''}`
      )
    }
  ]
]

const PARTS = { parser: PARSER_TARGETS, formatter: [[sheets, checkFormatter]], readers: READER_TARGETS }
const TARGETS = { ...PARTS, tokens: TOKEN_TARGETS }[process.argv[4]] ?? Object.values(PARTS).flat()

/** An error that only wraps a failure of our own code. */
const INTERNAL =
  /Cannot read prop|is not a function|is not iterable|undefined is|\[object Object\]|call stack/

async function fuzz() {
  const faults = new Map()
  const counts = { results: 0, errors: 0 }
  for (const end = Date.now() + seconds * 1000; Date.now() < end;) {
    const [corpus, run, change = mutate] = pick(TARGETS)
    const text = change(pick(corpus), corpus)
    const start = process.cpuUsage()
    let fault
    try {
      await run(text)
      counts.results++
    } catch (error) {
      counts.errors++
      const isPlaced = error.name === 'CssSyntaxError' && error.line > 0 && error.column > 0
      if (!isPlaced || INTERNAL.test(error.reason))
        fault = String(error.stack).split('\n', 2).join('\n').slice(0, 300)
    }
    if (process.cpuUsage(start).user / 1000 > SLOW_MILLISECONDS) fault = 'It takes too long'
    if (fault) fault = fault.replace(/(Unknown word) .*/, '$1')
    if (fault && text.length < (faults.get(fault)?.length ?? Infinity)) faults.set(fault, text)
  }

  fs.rmSync(folder, { recursive: true })
  for (const [fault, text] of faults) console.log(`${fault}\n${JSON.stringify(text)}\n`)
  console.log(
    `Seed ${seed}: ${counts.results} results, ${counts.errors} errors, ${faults.size} kinds of fault.`
  )
  process.exitCode = faults.size > 0 ? 1 : 0
}

fuzz()
