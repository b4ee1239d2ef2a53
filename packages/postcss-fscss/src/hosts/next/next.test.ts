import { withFscss } from './index'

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
