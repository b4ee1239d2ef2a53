// A file in each dialect of design tokens, and changes that leave it valid JSON, so that they reach the readers.
const red = { colorSpace: 'srgb', components: [1, 0, 0], hex: '#ff0000' }
const standard = {
  c: { $type: 'color', $root: { $value: red }, ink: { $value: '{c}', alpha: 0.5 } },
  d: { $extends: '{c}', part: { $value: { $ref: '#/c/$root/$value/components/0' } } },
  step: { $type: 'dimension', $value: { value: 4, unit: 'px' } },
  edge: { $type: 'border', $value: { width: '{step}', style: 'solid', color: '{c.ink}' } },
  '--name': {
    $value: 'calc(var(--step) * 2)',
    $extensions: { 'org.primer.overrides': { light: { alpha: 1 } } }
  }
}
const token = (type, value, more) => ({ type, value, ...more })
const modify = { 'studio.tokens': { modify: { type: 'mix', value: '0.2', space: 'lch', color: '{c.ink}' } } }
const valueForm = {
  c: { ink: token('color', { h: 10, s: 0.5, l: 40 }), veil: token('color', 'rgba({c.ink.value}, 0.4)') },
  step: token('spacing', '8', { comment: 'A step' }),
  wide: token('sizing', 'roundTo(({step} + 1px) / 2 ^ 2, 1) -{step}'),
  mixed: token('color', '#08f', { $extensions: modify }),
  lift: token('boxShadow', [
    { x: 0, y: '{step} * 2', blur: '{step}', color: '{c.veil}', type: 'innerShadow' }
  ]),
  text: token('typography', {
    fontFamily: 'Exo 2',
    fontWeight: 'Bold Italic',
    fontSize: 12,
    lineHeight: '150%'
  })
}
const studio = {
  core: valueForm,
  night: { c: { ink: token('color', 'white') } },
  $themes: ['light', 'dark'].map(name => ({
    name,
    selectedTokenSets: { core: 'source', night: name === 'dark' ? 'enabled' : 'disabled' }
  })),
  $metadata: { tokenSetOrder: ['core', 'night'] }
}
const resolver = {
  sets: {
    base: { sources: [{ $ref: 'sound.tokens.json' }, { $ref: '#/sets/more' }] },
    more: { sources: [valueForm] }
  },
  modifiers: { theme: { default: 'light', contexts: { light: [], dark: [{ step: { $value: '2px' } }] } } },
  resolutionOrder: [{ $ref: '#/sets/base' }, { $ref: '#/modifiers/theme' }]
}

const TOKEN_FILES = [standard, valueForm, studio, resolver].map(file => JSON.stringify(file, null, 1))

/** Each `[holder, key]` at any depth. */
function placesIn(node) {
  if (typeof node !== 'object' || node === null) return []
  return Object.keys(node).flatMap(key => [[node, key], ...placesIn(node[key])])
}

const DONORS = TOKEN_FILES.flatMap(text => placesIn(JSON.parse(text)))
const ODD = [null, true, 0, -1, 1e300, '', [], {}]

/** `below(n)` gives a random index, and `changeText` mutates a string. */
function mutateTokens(text, below, changeText) {
  const pick = items => items[below(items.length)]
  const file = JSON.parse(text)
  for (let count = 1 + below(3); count > 0; count--) {
    const [holder, key] = pick(placesIn(file)) ?? [file, 'a']
    const [donor, donorKey] = pick(DONORS)
    const gift = structuredClone(pick([donor[donorKey], donor[donorKey], pick(ODD)]))
    pick([
      () => delete holder[key],
      () => (holder[key] = gift),
      () => (holder[donorKey] = gift),
      () => typeof holder[key] === 'string' && (holder[key] = changeText(holder[key]))
    ])()
  }
  return JSON.stringify(file)
}

module.exports = { TOKEN_FILES, mutateTokens }
