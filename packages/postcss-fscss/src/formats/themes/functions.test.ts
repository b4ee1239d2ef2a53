import { toPlain } from './data'
import { resolveConfig, resolveTheme } from './functions'

const limits = { depth: 200, items: 100_000, nodes: 50_000, bytes: 1e6 }
const resolve = (...layers) => toPlain(resolveTheme(layers, limits))

test('merges objects deeply and replaces lists', () => {
  const upper = new Map([
    ['c', new Map([['b', 3]])],
    ['list', [9]]
  ])
  expect(resolve({ c: { a: 1, b: 2 }, list: [1, 2] }, upper, below => ({ d: below.c.b }))).toEqual({
    c: { a: 1, b: 3 },
    list: [9],
    d: 3
  })
})

test('a function reads the merged theme and other functions, and runs once', () => {
  const accent = jest.fn(t => t.colors.base)
  const theme = resolve(
    { link: t => t.accent, accent, deep: [{ a: t => ({ b: () => t.link }) }], colors: { base: 'red' } },
    { colors: { base: 'teal' } }
  )
  expect(theme).toEqual({
    link: 'teal',
    accent: 'teal',
    deep: [{ a: { b: 'teal' } }],
    colors: { base: 'teal' }
  })
  expect(accent).toHaveBeenCalledTimes(1)
})

test('objects that functions return are merged, and an override may read what it overrides', () => {
  expect(resolve({ c: () => ({ a: 1 }) }, { c: { b: 2 } })).toEqual({ c: { a: 1, b: 2 } })
  expect(
    resolve({ c: { a: 1 }, n: 1 }, { c: t => ({ b: t.c.a }), n: t => t.n + 1 }, { n: t => t.n * 10 })
  ).toEqual({ c: { a: 1, b: 1 }, n: 20 })
})

test('`__proto__` changes no prototype', () => {
  const layer = () => JSON.parse('{"__proto__": {"polluted": 1}}')
  const theme = resolveTheme([layer(), layer(), { seen: t => t.polluted ?? 'no' }], limits)
  expect([...theme.keys()]).toEqual(['__proto__', 'seen'])
  expect(theme.get('seen')).toBe('no')
})

const endless = () => ({ next: endless })
const doubling = depth => () => (depth ? [doubling(depth - 1), doubling(depth - 1)] : 1)
const itself = () => itself
const chain = Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`k${n}`, t => t[`k${n + 1}`]]))

test.each([
  [{ a: t => t.b, b: t => t.a }, /^Theme functions read each other in a cycle: `a` → `b` → `a`/],
  [{ a: t => t }, /cycle/],
  [{ a: t => t.b, b: t => t.x.y }, /^The function at `b` failed: Cannot read/],
  [{ a: t => t.typo }, /`a` returned undefined/],
  [{ endless }, /limits.depth/],
  [{ a: doubling(30) }, /limits.nodes/],
  [{ itself }, /limits.depth/],
  [chain, /^The theme goes.*limits.depth/],
  [['red'], /must be an object.*a list/]
])('refuses layer %#', (layer, message) => expect(() => resolve(layer)).toThrow(message))

test('a config and its function values receive the theme', () => {
  const theme = resolveTheme([{ colors: { base: 'teal' } }], limits)
  const config = resolveConfig(
    t => ({ bg: t.colors.base, keys: inner => Object.keys(inner) }),
    () => theme,
    limits
  )
  expect(toPlain(config)).toEqual({ bg: 'teal', keys: ['colors'] })
})
