// Writes the plugin's entries into its manifest, and copies what users install to the root's, which is the one that
// an install from git reads. With `--check` it writes nothing, and fails if either is out of date.
import fs from 'node:fs'
import { entries } from '../packages/postcss-fscss/entries.mjs'

const PLUGIN = 'packages/postcss-fscss'
const SAME = [
  'name',
  'version',
  'license',
  'type',
  'engines',
  'dependencies',
  'peerDependencies',
  'peerDependenciesMeta'
]
const PATHS = ['main', 'types', 'exports', 'typesVersions', 'bin', 'files']

const fileOf = folder => new URL(`../${folder}/package.json`, import.meta.url)
const read = folder => JSON.parse(fs.readFileSync(fileOf(folder), 'utf8'))

function write(folder, manifest) {
  if (JSON.stringify(manifest) === JSON.stringify(read(folder))) return
  if (!process.argv.includes('--check'))
    return fs.writeFileSync(fileOf(folder), `${JSON.stringify(manifest, null, 2)}\n`)
  console.error(`${folder}/package.json is out of date. Run \`npm run manifests\`.`)
  process.exitCode = 1
}

function pluginExports() {
  const built = Object.entries(entries)
    .filter(([, { internal }]) => !internal)
    .map(([name, { source }]) => [
      name === 'index' ? '.' : `./${name}`,
      { types: `./dist/types/${source}.d.ts`, default: `./dist/${name}.js` }
    ])
  return {
    ...Object.fromEntries(built),
    './browser': {
      import: { types: './dist/browser.d.mts', default: './dist/browser.mjs' },
      // A required file has no URL to fetch the full script from.
      default: { types: './dist/types/hosts/browser/index.d.ts', default: './dist/browser.full.js' }
    },
    './st-core/client': {
      import: { types: './dist/st-core/client.d.mts', default: './dist/st-core/client.mjs' },
      default: { types: './dist/st-core/types/client.d.ts', default: './dist/st-core/client.js' }
    },
    './imports': { types: './imports.d.ts' },
    './package.json': './package.json'
  }
}

/** For a TypeScript project whose `moduleResolution` does not read `exports`. */
function typesVersionsOf(exports) {
  const subpaths = Object.entries(exports)
    .filter(([subpath]) => subpath !== '.' && subpath !== './package.json')
    .map(([subpath, target]) => [subpath.slice('./'.length), [target.types ?? target.default.types]])
  return { '*': Object.fromEntries(subpaths) }
}

function fromRoot(paths) {
  return JSON.parse(JSON.stringify(paths), (_, item) =>
    typeof item !== 'string' || item === './package.json' ? item : item.replace(/^(\.\/)?/, `$1${PLUGIN}/`)
  )
}

const exports = pluginExports()
// The plugin carries st-core's build, and so needs what that loads.
const needs = Object.entries({ ...read(PLUGIN).dependencies, ...read('packages/st-core').dependencies })
const dependencies = Object.fromEntries(needs.sort(([a], [b]) => a.localeCompare(b, 'en')))
const plugin = { ...read(PLUGIN), dependencies, exports, typesVersions: typesVersionsOf(exports) }
write(PLUGIN, plugin)
write('.', {
  ...read('.'),
  ...Object.fromEntries(SAME.map(field => [field, plugin[field]])),
  ...Object.fromEntries(PATHS.map(field => [field, fromRoot(plugin[field])]))
})
