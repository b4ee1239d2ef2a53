// The manual's table of hosts must name the versions that the tests install.
const fs = require('node:fs')
const path = require('node:path')
const { dependencies } = require('./e2e/hosts/tools/package.json')
const slowTools = require('./slow/hosts/tools.json')

const INSTALLED = { 'test:e2e': [dependencies], 'test:slow': Object.values(slowTools) }
const PACKAGES = {
  'any PostCSS 8 setup': ['postcss'],
  'Next.js': ['next'],
  Tailwind: ['tailwindcss', 'tailwindcss3'],
  SvelteKit: ['@sveltejs/kit'],
  Rsbuild: ['@rsbuild/core'],
  Angular: ['@angular/build']
}

const manual = fs.readFileSync(path.join(__dirname, '../docs/hosts.md'), 'utf8')
const rows = [...manual.matchAll(/^\| (.+?) +\| (\d.*?) +\|.*\| `(test:\w+)` +\|$/gm)].map(row =>
  row.slice(1)
)

test.each(rows)('%s %s is installed by %s', (host, versions, script) => {
  const names = PACKAGES[host] ?? [host.toLowerCase()]
  const pinned = INSTALLED[script].flatMap(tools => names.map(name => tools[name]?.match(/\d+\.\d+/)[0]))
  expect(pinned).toEqual(expect.arrayContaining(versions.split(', ')))
})
