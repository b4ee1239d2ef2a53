// An install from git gets the repository's root, so the root manifest has to stand in for the plugin's.
const fs = require('node:fs')
const path = require('node:path')

const ROOT = path.join(__dirname, '..')
const PLUGIN = 'packages/postcss-fscss'
const read = file => fs.readFileSync(path.join(ROOT, file), 'utf8')
const root = JSON.parse(read('package.json'))
const plugin = JSON.parse(read(`${PLUGIN}/package.json`))

const mapStrings = (value, change) =>
  JSON.parse(JSON.stringify(value), (_, item) => (typeof item === 'string' ? change(item) : item))

test.each(['name', 'version', 'license', 'type', 'engines', 'dependencies', 'peerDependencies'])(
  'both manifests have the same %s',
  field => expect(root).toHaveProperty(field, plugin[field])
)

test.each(['main', 'types', 'exports', 'typesVersions', 'bin', 'files'])(
  'the root’s %s lead to the plugin’s files',
  field => {
    const fromRoot = file => (file === './package.json' ? file : file.replace(/^(\.\/)?/, `$1${PLUGIN}/`))
    // Compared as text, because the order of export conditions matters.
    expect(JSON.stringify(root[field], null, 1)).toBe(
      JSON.stringify(mapStrings(plugin[field], fromRoot), null, 1)
    )
  }
)

test('the root brings this repository’s st-core with it', () => {
  const { version } = JSON.parse(read('packages/st-core/package.json'))
  expect(root.bundleDependencies).toEqual(['st-core'])
  expect(root.dependencies['st-core']).toBe(`^${version}`)
})

test('an install from git fetches no bundler or framework', () => {
  const hosts =
    /^(?:next|vite|webpack|vue|svelte|publint|tailwindcss|@tailwindcss\/.*|@arethetypeswrong\/.*)$/
  expect(Object.keys(root.devDependencies).filter(name => hosts.test(name))).toEqual([])
})
