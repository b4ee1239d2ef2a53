// An install from git gets the repository's root, so the root manifest has to stand in for the plugin's.
const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')

const ROOT = path.join(__dirname, '..')
const read = file => fs.readFileSync(path.join(ROOT, file), 'utf8')
const root = JSON.parse(read('package.json'))

test('both manifests offer the entries, with the same dependencies', () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/manifests.mjs', '--check'], {
    cwd: ROOT,
    encoding: 'utf8'
  })
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' })
})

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
