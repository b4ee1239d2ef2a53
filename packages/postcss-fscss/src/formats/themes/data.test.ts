import fc from 'fast-check'
import { toPlain, toThemeData } from './data'

const limits = { depth: 200, items: 100_000, nodes: 5000, bytes: 1e6 }

test('JSON survives the round trip', () => {
  fc.assert(
    fc.property(fc.json(), text => {
      expect(JSON.stringify(toPlain(toThemeData(JSON.parse(text), limits)))).toBe(
        JSON.stringify(JSON.parse(text))
      )
    }),
    { seed: 1 }
  )
})

test('`__proto__` is only a key', () => {
  const data = toThemeData(JSON.parse('{"__proto__": {"red": 1}}'), limits)
  expect([...data.keys()]).toEqual(['__proto__'])
  expect(Object.keys(toPlain(data))).toEqual(['__proto__'])
  expect(toPlain(data).red).toBeUndefined()
})

test('reads Maps, Sets and objects that print themselves, and skips undefined', () => {
  const value = { map: new Map([[1, 2n]]), set: new Set(['a']), url: new URL('data:,x'), gone: undefined }
  expect(toPlain(toThemeData(value, limits))).toStrictEqual({ map: { 1: '2' }, set: ['a'], url: 'data:,x' })
})

test('ends at the limits', () => {
  const cycle = { a: {} }
  cycle.a.b = cycle
  expect(() => toThemeData(cycle, limits)).toThrow(/`a.b` contains itself.*limits.depth/)
  expect(() => toThemeData(JSON.parse('['.repeat(300) + ']'.repeat(300)), limits)).toThrow('limits.depth')
  const doubling = Array.from({ length: 60 }).reduce(inner => [inner, inner], 1)
  expect(() => toThemeData(doubling, limits)).toThrow('limits.nodes')
})

test.each([[NaN], [Symbol('s')], [() => 1], [Promise.resolve()]])('names the path of %s', value => {
  expect(() => toThemeData({ a: [value] }, limits)).toThrow('`a.0`')
})
