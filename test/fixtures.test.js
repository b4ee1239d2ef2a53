// The same checks on every `fixtures/NAME.fscss`, whose expected output is `fixtures/NAME.css`.
const fs = require('node:fs')
const { SourceMap } = require('node:module')
const path = require('node:path')
const postcss = require('postcss')
const syntax = require('postcss-fscss/syntax')
const { parsersFor, run, warningsOf } = require('./support/language')

const FOLDER = path.join(__dirname, 'fixtures')
const read = name => fs.readFileSync(path.resolve(FOLDER, name), 'utf8')

/** The text that writes each property that the fixtures do not spell out. */
const WRITTEN_AS = {
  buttons: { '--radius': '$radius:' },
  chart: { '--y1': '--y$i:', '--y2': '--y$i:', '--y3': '--y$i:' },
  minified: { '--k': 'color:' },
  shorthands: {
    'min-width': '%2(',
    'min-height': '%2(',
    'padding-left': 'px:',
    'padding-right': 'px:',
    display: 'line-clamp:',
    '-webkit-line-clamp': 'line-clamp:',
    '-webkit-box-orient': 'line-clamp:',
    overflow: 'line-clamp:',
    'border-bottom': 'border:',
    'margin-bottom': 'margin:',
    animation: '$(@keyframes',
    opacity: 'op:',
    'text-decoration': 'td:'
  }
}

const names = fs.readdirSync(FOLDER).flatMap(file => file.match(/.+(?=\.fscss$)/) ?? [])

describe.each(names)('%s', name => {
  const from = path.join(FOLDER, `${name}.fscss`)
  const source = read(from)
  const expected = read(`${name}.css`)

  describe.each(parsersFor(source))('read by the %s parser', parser => {
    test('gives the expected CSS, with no warning', () => {
      const result = run(source, { from, parser })
      expect(result.css).toBe(expected)
      expect(warningsOf(result)).toEqual([])
    })

    test('maps each declaration to the place that wrote it', () => {
      const { css, map } = run(source, { from, parser, map: { inline: false, annotation: false } })
      const mappings = new SourceMap(map.toJSON())
      expect.hasAssertions()
      postcss.parse(css).walkDecls(({ prop, source: { start } }) => {
        const origin = mappings.findEntry(start.line - 1, start.column - 1)
        const line = read(path.resolve(origin.originalSource)).split('\n')[origin.originalLine]
        const written = WRITTEN_AS[name]?.[prop] ?? `${prop}:`
        expect([prop, line.slice(origin.originalColumn).slice(0, written.length)]).toEqual([prop, written])
      })
    })
  })

  test('prints back as it was written', () => {
    expect(syntax.parse(source, { from }).toString(syntax)).toBe(source)
  })

  test.each(['fscss', 'postcss'])('a second pass, read by the %s parser, changes nothing', parser => {
    expect(run(expected, { from, parser }).css).toBe(expected)
  })
})
