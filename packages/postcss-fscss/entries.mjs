// What Node can load from dist/, by the name of its file there. After a change, run `npm run manifests`.

/**
 * `source` is the file in src/. An entry is `postcss-fscss/NAME` to users, unless it is `internal`. One that uses
 * `export =` lists the `names` that an ES module may import from it, as Node finds those by reading its text.
 */
export const entries = {
  index: { source: 'index', names: ['compile', 'postcss', 'processFscss'] },
  syntax: { source: 'syntax/index' },
  loader: { source: 'hosts/loader', names: ['raw'] },
  next: { source: 'hosts/next/index' },
  vite: { source: 'hosts/vite/index' },
  sass: { source: 'hosts/sass/index' },
  'download-worker': { source: 'loading/remote/worker', internal: true },
  'script-worker': { source: 'hosts/script-worker', internal: true },
  prettier: { source: 'hosts/prettier/index' },
  stylelint: { source: 'hosts/stylelint/index', names: ['customSyntax'] },
  cli: { source: 'hosts/cli/index', internal: true }
}
