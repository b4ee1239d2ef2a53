import { withFscss } from './index'
import { turbopackConfig } from './turbopack'

afterEach(() => delete process.env.TURBOPACK)

test('the user’s settings and rules stay, and the given config is not changed', () => {
  const config = { basePath: '/app', turbopack: { root: '/', rules: { '*.svg': ['svg'], '*.css': ['own'] } } }
  const before = JSON.stringify(config)
  expect(withFscss(config)).toMatchObject({
    basePath: '/app',
    turbopack: { root: '/', rules: { '*.svg': ['svg'], '*.css': ['own', { loaders: [{}] }] } }
  })
  expect(JSON.stringify(config)).toBe(before)
})

test('the config may be a function or a promise', async () => {
  const extended = { distDir: 'phase', webpack: expect.any(Function) }
  expect(await withFscss(async (phase: string) => ({ distDir: phase }))('phase')).toMatchObject(extended)
  expect(await withFscss(Promise.resolve({ distDir: 'phase' }))).toMatchObject(extended)
})

test('a misspelt option is an error when the config loads', () => {
  expect(() => withFscss({}, JSON.parse('{ "alais": {} }'))).toThrow('`alias`')
})

test('a function among the options is an error under Turbopack only', () => {
  const options = { configParsers: { own: () => ({}) } }
  expect(() => withFscss({}, options)).not.toThrow()
  process.env.TURBOPACK = 'auto'
  expect(() => withFscss({}, options)).toThrow('`options.configParsers.own` is a function')
})

describe('before Next.js 16', () => {
  const given = { experimental: { turbo: { rules: { '*.css': ['own'] } } } }
  const configFor = (major: number, minor: number): object =>
    turbopackConfig(given, { loader: 'ours', options: {} }, { major, minor })
  const rules = { '*.css': ['own'], '*.{fscss}': { loaders: [{ loader: 'ours' }], as: '*.css' } }

  test('webpack hears nothing of Turbopack', () => {
    expect([configFor(14, 2), configFor(15, 5)]).toEqual([{}, {}])
  })

  test('Turbopack gets its rules under the key that its version reads', () => {
    process.env.TURBOPACK = '1'
    expect(configFor(15, 2)).toMatchObject({ experimental: { turbo: { rules } } })
    expect(configFor(15, 3)).toMatchObject({ turbopack: { rules } })
    expect(() => configFor(14, 2)).toThrow('without `--turbo`')
  })
})
