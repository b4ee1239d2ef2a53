import fc from 'fast-check'
import { toThemeData } from './data'
import { readThemeFile } from './files'

const limits = { depth: 200, items: 100_000, nodes: 500_000, bytes: 1e6 }
const read = (name, text) => readThemeFile({ id: `/site/${name}`, bytes: Buffer.from(text) })

test('reads each kind of file', () => {
  expect(read('theme.JSON', '\ufeff{"a": 1}')).toEqual({ a: 1 })
  expect(read('theme.json5', "{ a: 'x', /* note */ }")).toEqual({ a: 'x' })
  expect(() => read('theme.yaml', '')).toThrow('theme.yaml cannot be read')
})

test.each([
  ['theme.json', '{"b": "\\"1\\": ", "10": 1, "2": 1}', '"1": '],
  ['theme.json5', `{/* it's */ b: '"1": ', '10': 1, "2": 1}`, '"1": ']
])('%s keeps the order of integer keys', (name, text, b) => {
  expect([...toThemeData(read(name, text), limits)]).toEqual([
    ['b', b],
    ['10', 1],
    ['2', 1]
  ])
})

test.each([
  ['theme.json', '{\n  "a": 1\n  "b": 2\n}', 3, 3],
  ['theme.json', '{\n  "a": red\n}', 2, 8],
  ['theme.json', '{\n  "a": [1,]\n}', 2, 11],
  ['theme.json', '{\n  "a":\n', 2, 7],
  ['theme.json5', '{\n  a: #f00\n}', 2, 6]
])('places the fault in %s %j', (name, source, line, column) => {
  const message = expect.stringContaining(`${name}:${line}:${column}: This is not valid JSON`)
  expect(() => read(name, source)).toThrow(
    expect.objectContaining({ message, file: `/site/${name}`, line, column, source })
  )
})

test('any bytes give a value or an error with a line', () => {
  const broken = fc
    .tuple(fc.json(), fc.nat(20), fc.string())
    .map(([text, at, extra]) => text.slice(0, at) + extra + text.slice(at + 1))
  fc.assert(
    fc.property(fc.constantFrom('t.json', 't.json5'), fc.oneof(fc.uint8Array(), broken), (name, content) => {
      try {
        read(name, content)
      } catch (error) {
        expect(error.message).toMatch(/^t\.json5?:\d+/)
      }
    }),
    { seed: 1, numRuns: 2000 }
  )
})
