import fc from 'fast-check'
import { toPlain } from '../themes/data'
import { readSources } from '../themes/build'
import { isStandardForm } from './dialects/index'

const limits = { depth: 200, items: 100_000, nodes: 500_000, bytes: 64 * 2 ** 20 }
function readTokens(exported, limits) {
  const { values, tokens } = readSources([{ exported }], { limits, modes: {} })
  return { ...tokens, values: values[0] }
}
const values = file => toPlain(readTokens(file, limits).values)
const token = ($value, $type) => ({ $value, $type })
const px = value => ({ value, unit: 'px' })
const red = { colorSpace: 'srgb', components: [1, 0, 0] }
const levels = (count, first, next) =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`k${n}`, n ? next(`k${n - 1}`) : first]))

test('a token file is told by `$value`', () => {
  const cycle = {}
  cycle.self = cycle
  expect(isStandardForm({ a: new Map([['b', token(1)]]) })).toBe(true)
  expect([{ a: { value: 1 } }, cycle, null, 'x'].some(isStandardForm)).toBe(false)
})

test.each([
  ['color', '#fff', '#fff'],
  ['color', red, '#ff0000'],
  ['color', { ...red, alpha: 0.5 }, 'rgb(255 0 0 / 0.5)'],
  ['color', { colorSpace: 'srgb', components: [0.47, 0.47, 0.47], hex: '#777777' }, '#777777'],
  ['color', { colorSpace: 'srgb', components: [0.5, 0, 'none'] }, 'color(srgb 0.5 0 none)'],
  ['color', { colorSpace: 'hsl', components: ['none', 0, 100] }, 'hsl(none 0% 100%)'],
  ['color', { colorSpace: 'oklch', components: [0.7, 0.3, 328], alpha: 0 }, 'oklch(0.7 0.3 328 / 0)'],
  ['color', { colorSpace: 'display-p3', components: [1, 0, 1], hex: '#ff00ff' }, 'color(display-p3 1 0 1)'],
  ['dimension', { value: 0.5, unit: 'rem' }, '0.5rem'],
  ['duration', { value: 200, unit: 'ms' }, '200ms'],
  ['number', 1.5, '1.5'],
  ['fontFamily', ['Source Sans 3', 'A "B"', 'serif'], '"Source Sans 3", "A \\"B\\"", serif'],
  ['fontFamily', 'Inter, serif', 'Inter, serif'],
  ['fontWeight', 'extra-bold', '800'],
  ['cubicBezier', [0.4, 0, 0.2, 1], 'cubic-bezier(0.4, 0, 0.2, 1)'],
  ['strokeStyle', { dashArray: [px(1)], lineCap: 'round' }, 'dashed'],
  ['border', { color: red, width: px(1), style: 'solid' }, '1px solid #ff0000'],
  [
    'transition',
    { duration: '1s', delay: '2s', timingFunction: [0, 0, 1, 1] },
    '1s cubic-bezier(0, 0, 1, 1) 2s'
  ],
  [
    'shadow',
    [
      { color: red, offsetX: px(0), offsetY: px(1), blur: px(2), spread: px(3), inset: true },
      { x: 0, y: 4, color: 'blue' }
    ],
    'inset 0px 1px 2px 3px #ff0000, 0 4px 0 blue'
  ],
  [
    'gradient',
    [
      { color: red, position: -1 },
      { color: 'blue', position: 0.07 }
    ],
    '#ff0000 0%, blue 7%'
  ],
  [
    'typography',
    { fontFamily: 'Open Sans', fontSize: px(16), fontWeight: 'bold', lineHeight: 1.2 },
    '700 16px/1.2 "Open Sans"'
  ],
  ['typography', { fontWeight: 'bold' }, { fontWeight: '700' }],
  [undefined, px(3), '3px']
])('a %s of %j', ($type, $value, css) => {
  expect(values({ $type, group: { a: { $value } } })).toEqual({ group: { a: css } })
})

test('resolves aliases, pointers and `$root`, and records whole aliases', () => {
  const result = readTokens(
    {
      $description: 'Brand',
      accent: { $root: token(red, 'color'), 'a/b': token('blue') },
      space: { 0.5: token(px(2)) },
      link: token('{accent.$root}'),
      same: { $ref: '#/link' },
      slash: token({ $ref: '#/accent/a~1b/$value' }),
      grey: token({ ...red, components: [1, { $ref: '#/link/$value/components/0' }, 1] }),
      line: token('{space.0.5} solid {link}')
    },
    limits
  )
  expect(toPlain(result.values)).toEqual({
    accent: { $root: '#ff0000', 'a/b': 'blue' },
    space: { 0.5: '2px' },
    link: '#ff0000',
    same: '#ff0000',
    slash: 'blue',
    grey: '#ffffff',
    line: '2px solid #ff0000'
  })
  expect(Object.fromEntries(result.templates)).toEqual({
    '["link"]': [{ path: ['accent', '$root'], css: '#ff0000' }],
    '["same"]': [{ path: ['link'], css: '#ff0000' }],
    '["slash"]': [{ path: ['accent', 'a/b'], css: 'blue' }]
  })
})

test('`$extends` merges groups deeply, replaces tokens and carries `$type`', () => {
  const file = {
    fonts: { $type: 'fontWeight', base: { a: token('bold'), inner: { b: token('thin'), c: token('thin') } } },
    loud: { $extends: '{fonts.base}', inner: { c: token('black') } },
    copy: { $ref: '#/loud' },
    pick: token('{copy.inner.b}')
  }
  const loud = { a: '700', inner: { b: '100', c: '900' } }
  expect(values(file)).toMatchObject({ loud, copy: loud, pick: '100' })
})

test('keeps the members of a typography token', () => {
  const { parts } = readTokens(
    { body: token({ fontFamily: 'Inter', fontSize: px(9), letterSpacing: px(1) }) },
    limits
  )
  expect(toPlain(parts.get('["body"]'))).toEqual({
    fontFamily: 'Inter',
    fontSize: '9px',
    letterSpacing: '1px'
  })
})

test.each([
  [
    { color: { red: token('red') }, a: token('{color.rad}') },
    /`a` refers to `color.rad`.*Did you mean `red`/
  ],
  [{ a: token('{b}'), b: token('{a}') }, /cycle: `a` → `b` → `a`/],
  [{ a: { $extends: '{b}' }, b: { $extends: '{a}' } }, /cycle/],
  [{ a: { b: { $extends: '{a}' } } }, /cycle/],
  [{ g: { x: token(1) }, a: token('{g}') }, /is a group/],
  [{ a: token(1), g: { $extends: '{a}' } }, /Only a group/],
  [{ a: token({ $ref: 'other.json#/b' }) }, /same file/],
  [{ a: token({ value: 1 }, 'dimension') }, /token `a` is not valid: it needs `unit`/],
  [{ a: token({ ...red, colorSpace: 'srbg' }) }, /Did you mean `srgb`/],
  [levels(60, token('x'), last => token([`{${last}}`, `{${last}}`])), /limits.nodes/],
  [levels(60, token('x'), last => token(`{${last}} {${last}}`)), /limits.bytes/],
  [
    levels(60, { x: token(1) }, last => ({ a: { $extends: `{${last}}` }, b: { $extends: `{${last}}` } })),
    /limits.nodes/
  ],
  [{ start: token('{k999}'), ...levels(1000, token(1), last => token(`{${last}}`)) }, /limits.depth/]
])('refuses file %#', (file, message) => expect(() => values(file)).toThrow(message))

test('any JSON gives tokens or a plain error', () => {
  const key = fc.constantFrom(
    'a',
    'b',
    '$value',
    '$value',
    '$type',
    '$ref',
    '$extends',
    '$root',
    'value',
    'unit',
    'colorSpace',
    'components',
    'hex',
    'color'
  )
  const leaf = fc.constantFrom(
    '{a}',
    '{a.b}',
    '{b} x',
    '#/a',
    '#/b/$value/0',
    'color',
    'shadow',
    'typography',
    'cubicBezier',
    'srgb',
    1,
    null,
    true
  )
  const { node } = fc.letrec(tie => ({
    node: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc.array(tie('node'), { maxLength: 3 }),
      fc.dictionary(key, tie('node'), { maxKeys: 4 })
    )
  }))
  fc.assert(
    fc.property(fc.record({ a: node, b: node }), file => {
      try {
        readTokens(file, { ...limits, nodes: 2000 })
      } catch (error) {
        for (let cause = error; cause; cause = cause.cause) expect(cause.name).toBe('Error')
      }
    }),
    { seed: 1, numRuns: 3000 }
  )
})
