// An install from git gets the repository's root, so the root manifest has to stand in for the plugin's.
const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const { isBuiltin } = require('node:module')
const path = require('node:path')
const { build } = require('esbuild')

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

test('no install asks a registry for st-core, as that name is not ours', () => {
  const { dependencies, peerDependencies, optionalDependencies } = root
  expect({ ...dependencies, ...peerDependencies, ...optionalDependencies }).not.toHaveProperty('st-core')
  expect(JSON.parse(read('package-lock.json')).packages['node_modules/st-core']).toMatchObject({ link: true })
})

test('the build loads every package that the manifest depends on, and no other', async () => {
  const { metafile } = await build({
    entryPoints: ['packages/postcss-fscss/dist/**/*.js'],
    absWorkingDir: ROOT,
    outdir: 'unwritten',
    bundle: true,
    packages: 'external',
    platform: 'node',
    write: false,
    metafile: true,
    logLevel: 'error'
  })
  const loaded = Object.values(metafile.inputs)
    .flatMap(({ imports }) => imports.filter(({ external, path }) => external && !isBuiltin(path)))
    .map(({ path }) => /^(?:@[^/]+\/)?[^/]+/.exec(path)[0])
    .filter(name => name !== root.name && !(name in root.peerDependencies))
  expect([...new Set(loaded)].sort()).toEqual(Object.keys(root.dependencies).sort())
})

// An install from git first installs all that the lock file lists, so these have manifests of their own.
test('an install from git fetches no bundler, framework or release tool', () => {
  const heavy =
    /^node_modules\/(?:next|vite|webpack|vue|svelte|publint|tailwindcss|lerna|@vscode\/vsce|@arethetypeswrong\/cli)$/
  expect(
    Object.keys(JSON.parse(read('package-lock.json')).packages).filter(name => heavy.test(name))
  ).toEqual([])
})
