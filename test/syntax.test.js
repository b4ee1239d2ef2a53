const fs = require('node:fs')
const postcss = require('postcss')
const { eachTest, jsonify } = require('postcss-parser-tests')
const { parse, stringify } = require('postcss-fscss/syntax')

const print = root => root.toString(stringify)
const outline = source =>
  parse(source, { from: 'a.fscss' }).nodes.map(node => [node.raws.fscss ?? node.type, node.name, node.params])

describe('on plain CSS', () => {
  eachTest((name, css, json) => {
    test(`${name} gives PostCSS's tree and prints back`, () => {
      const root = parse(css, { from: name })
      expect(jsonify(root)).toEqual(json)
      expect(print(root)).toBe(postcss.parse(css).toString())
    })

    // A `.fscss` name rules out the fall back to PostCSS's parser, so this is our parser alone.
    test(`${name} gives that tree in an FSCSS sheet too`, () => {
      expect(jsonify(parse(css, { from: 'a.fscss' }))).toEqual(
        jsonify(postcss.parse(css, { from: 'a.fscss' }))
      )
    })
  })

  test.each(['bootstrap.css', 'bootstrap.min.css'])('%s gives the same tree', name => {
    const css = fs.readFileSync(require.resolve(`bootstrap/dist/css/${name}`), 'utf8')
    const options = { from: 'a.fscss', map: false }
    expect(parse(css, options).toJSON()).toEqual(postcss.parse(css, options).toJSON())
  })
})

test('statements on one line are separate at-rules', () => {
  expect(outline('@a() @ns.b(1, 2) @arr n[1] str(x, "y") %2(a, b[: 0]) .x {}')).toEqual([
    ['call', 'a', '()'],
    ['call', 'ns.b', '(1, 2)'],
    ['array', 'arr', 'n[1]'],
    ['store', 'str', '(x, "y")'],
    ['spread', '%2', '(a, b[: 0])'],
    ['rule', undefined, undefined]
  ])
})

test('nodes in a quoted body have exact positions', () => {
  const [define, call] = parse('@define a(){`\n  .b { top: 0 }\n`} @a();').nodes
  expect(define.first.first.source).toMatchObject({
    start: { line: 2, column: 8 },
    end: { line: 2, column: 13 }
  })
  expect(define.source.end).toMatchObject({ line: 3, column: 2 })
  expect(call.source).toMatchObject({ start: { line: 3, column: 4 }, end: { line: 3, column: 8 } })
})

test.each([
  '@define a(b: 1) ${ /* c */ " x { content: "y" } " ; } ;; @a() ;',
  '@import((a as b, // it\'s\n c,) from "x")@import "y.fscss"\n@use "z" as q with ($a: 1)',
  '.a { label other: 1; a phrase\n top| padding: 0; | @content }',
  '// note\r\n@event e(a): { if a: 1 { return |a; b| } }\r\n$m: (a: 1, // one\n b: 2) !default;',
  '$(@keyframes k, .a &[1s]) { to { %2(w, h[: 0;]) } }'
])('prints back %j', source => {
  expect(print(parse(source, { from: 'a.fscss' }))).toBe(source)
})

test('any depth of nesting parses and prints', () => {
  const source = 'a{'.repeat(20_000) + '}'.repeat(20_000)
  expect(print(parse(source))).toBe(source)
})
