import { knownLibrary, libraryUrl, parseLibraryName } from './libraries'

const limits = { depth: 1, items: 1, nodes: 1, bytes: 1 }

test.each([
  ['icons', 'icons.fscss'],
  ['icons/css', 'icons.css'],
  ['extra:icons@v2', 'extra/icons@v2.fscss'],
  ['a/b:icons/css', 'a/b/icons.css'],
  ['@acme/icons', '@acme/icons.fscss'],
  ['%2e%2e:a?b', '%252e%252e/a%3Fb.fscss']
])('%s is %s under the base', (name, file) => {
  expect(libraryUrl(name, { limits, libraryBase: 'https://cdn.test/base' })).toBe(
    `https://cdn.test/base/${file}`
  )
})

test.each(['./a.fscss', '..:a', 'a/../..:b', 'a/b/c', ''])('%j is not a name', name => {
  expect(() => parseLibraryName(name)).toThrow('quote its path')
})

test('a name that objects inherit is no library', () => {
  expect(knownLibrary('constructor', { limits, libraries: {} })).toBeUndefined()
})

test('a name in a folder is not the bundled one', () => {
  expect(knownLibrary('spacing-utils/fscss', { limits })).toMatchObject({ kind: 'library' })
  expect(knownLibrary('extra:spacing-utils', { limits })).toBeUndefined()
})
