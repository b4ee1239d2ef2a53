import path from 'node:path'
import { createProject } from '../../../../test/support/project'
import { toPlain } from '../formats/themes/data'
import { withDefaults } from '../options'
import { placeInTheme, readTheme } from './read-theme'

const FILES = {
  'a.resolver.json':
    '{"resolutionOrder": [{"sources": [{"$ref": "base.json5"}, {"$ref": "sets.json#/over"}]}]}',
  'base.json5':
    "{\n  // ink: 0\n  c: { ink: { $value: 'red' },\n    '0.5': { $value: 1 } },\n  ink: { $value: 2 }\n}",
  'sets.json': '{"over": {\n"ink": {"$value": "{c.ink}"}},\n"unused": {"ink": {"$value": 3}}}',
  'theme.ts': "import { sizes } from './sizes'\nexport default {\n  sizes,\n  list: [1,\n    { a: 2 }]\n}",
  'sizes.ts': 'export const sizes: object = {\n  small: 1\n}'
}

function read(theme, options) {
  const project = createProject(FILES)
  return readTheme(withDefaults({ theme }), { from: project.path('in.fscss'), ...options })
}

test('gives the values of any format, and the files that they came from', () => {
  const { data, dependencies } = read(['a.resolver.json', 'theme.ts'])
  expect(toPlain(data)).toMatchObject({ ink: 'red', sizes: { small: 1 } })
  expect(dependencies.map(file => path.basename(file)).sort()).toEqual(Object.keys(FILES).sort())
})

test('runs no script if it may not, and says what it read', () => {
  expect(() => read('theme.ts', { runsScripts: false })).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('is not run'),
      dependencies: [expect.any(String)]
    })
  )
})

test.each([
  [['c', 'ink'], 'base.json5:3:8'],
  [['c', '0.5'], 'base.json5:4:5'],
  [['ink'], 'sets.json:2:1'],
  [['sizes', 'small'], 'sizes.ts:2:3'],
  [['list', '1', 'a'], 'theme.ts:5:7'],
  [['nothing'], undefined]
])('places %j', (keys, expected) => {
  const place = placeInTheme(read(['a.resolver.json', 'theme.ts']), keys)
  expect(place && `${path.basename(place.file)}:${place.line}:${place.column}`).toBe(expected)
})
