const fscss = require('postcss-fscss')
const fs = require('node:fs')
const { createProject } = require('./support/project')

/** A project whose modules each hold a rule that names their own path. */
function projectOf(names, more) {
  return createProject({ ...Object.fromEntries(names.map(name => [name, `a { at: "${name}" }`])), ...more })
}

/** The paths of the modules that an import in src/in.fscss brings in. */
async function find(project, source, options) {
  const { css } = await project.within(() =>
    fscss.compile(`@import((*) from ${source})`, {
      from: project.path('src/in.fscss'),
      remote: false,
      ...options
    })
  )
  return [...css.matchAll(/at: "(.*?)"/g)].map(match => match[1]).join()
}

async function expectOrder(names, source, options) {
  const project = projectOf(names)
  for (const name of names) {
    expect(await find(project, source, options)).toBe(name)
    fs.rmSync(project.path(name))
  }
}

describe('a quoted path', () => {
  test('is tried beside the importer, in the working directory, in includePaths, then as a package', () => {
    const names = ['src', '.', 'one', 'two', 'src/node_modules'].map(folder => `${folder}/kit/x.fscss`)
    return expectOrder(names, '"kit/x"', { includePaths: ['one', 'two'] })
  })

  test('is completed in order', () => {
    return expectOrder(['src/x.fscss', 'src/_x.fscss', 'src/x/index.fscss', 'src/x/_index.fscss'], '"./x"')
  })

  test.each([
    ['"x.css"', 'src/x.css'],
    ['"x.fscss"', 'src/_x.fscss'],
    ['"x.dark"', 'src/x.dark.fscss'],
    ['".."', 'index.fscss'],
    ['"a b/主题 #1"', 'src/a b/主题 #1.fscss']
  ])('%s finds %s', async (source, name) => expect(await find(projectOf([name]), source)).toBe(name))

  test('an alias matches whole segments, the longest first', async () => {
    const project = projectOf([
      'design/a.fscss',
      'dark/a.fscss',
      'src/~designer/a.fscss',
      'node_modules/kit/a.fscss'
    ])
    const alias = { '~design': './design', '~design/dark/': 'dark/', '@': 'kit' }
    expect(await find(project, '"~design/a"', { alias })).toBe('design/a.fscss')
    expect(await find(project, '"~design/dark/a"', { alias })).toBe('dark/a.fscss')
    expect(await find(project, '"~designer/a"', { alias })).toBe('src/~designer/a.fscss')
    expect(await find(project, '"@/a"', { alias })).toBe('node_modules/kit/a.fscss')
  })

  test('not found lists the places tried', async () => {
    const project = createProject()
    const error = await find(project, '"kit/x"', { includePaths: ['inc'] }).catch(error => error)
    for (const name of ['src/kit/x.fscss', 'kit/_x.fscss', 'inc/kit/x/_index.fscss']) {
      expect(error.reason).toContain(project.path(name))
    }
    expect(error.reason).toContain('npm package kit')
  })
})

describe('an npm package', () => {
  const KIT = 'node_modules/@acme/kit'

  test.each([
    [{ fscss: 'src/a.fscss', style: 'b.css' }, '"@acme/kit"', 'src/a.fscss'],
    [{ fscss: 'src/a.fscss' }, '@acme/kit', 'src/a.fscss'],
    [{ exports: { default: './main.js' }, style: 'b.css' }, '"@acme/kit"', 'b.css'],
    [{ exports: { fscss: './src/a.fscss', default: './main.js' } }, '"@acme/kit"', 'src/a.fscss'],
    [{ exports: { './*': './src/*' } }, '"@acme/kit/a"', 'src/a.fscss'],
    [{ exports: { './b': { style: './b.css' } } }, '"@acme/kit/b"', 'b.css'],
    [{ exports: './main.js' }, '"~@acme/kit/src/a"', 'src/a.fscss'],
    [{ main: 'main.js' }, '"@acme/kit"', 'index.fscss']
  ])('%j gives %s as %s', async (manifest, source, name) => {
    const names = ['src/a.fscss', 'b.css', 'main.js', 'index.fscss'].map(file => `${KIT}/${file}`)
    const project = projectOf(names, { [`${KIT}/package.json`]: JSON.stringify(manifest) })
    expect(await find(project, source)).toBe(`${KIT}/${name}`)
  })

  test("in pnpm's layout finds its own dependency, and is one module by either path", async () => {
    const store = 'node_modules/.pnpm'
    const base = `${store}/base@2/node_modules/base`
    const kit = `${store}/kit@1/node_modules/kit`
    const project = projectOf([`${base}/index.fscss`, 'node_modules/base/index.fscss'], {
      [`${kit}/package.json`]: '{ "fscss": "main.fscss" }',
      [`${kit}/main.fscss`]: '@import((*) from "base") @import((*) from "same/index.fscss")'
    })
    project.link('node_modules/kit', kit)
    project.link(`${store}/kit@1/node_modules/base`, base)
    project.link('node_modules/same', base)
    expect(await find(project, 'kit')).toBe(`${base}/index.fscss`)
  })

  test.each([
    ['{ "fscss": "gone.fscss" }', /Cannot find "gone.fscss".*`fscss` field/],
    ['{ "fscss": ', /package.json is not valid JSON/]
  ])('with the manifest %s is an error', (manifest, message) => {
    const project = createProject({ 'node_modules/kit/package.json': manifest })
    return expect(find(project, 'kit')).rejects.toThrow(message)
  })
})

test('a bare name is tried in libraries, the bundled ones, packages, then libraryBase', async () => {
  const project = projectOf(['mine.fscss', 'node_modules/kit/a.fscss', 'node_modules/st-core/a.fscss'], {
    'node_modules/kit/package.json': '{ "fscss": "a.fscss" }',
    'node_modules/st-core/package.json': '{ "fscss": "a.fscss" }',
    'node_modules/plain/package.json': '{ "style": "a.css" }'
  })
  const libraries = { kit: './mine', 'st-core': './mine' }
  expect(await find(project, 'kit/fscss', { libraries })).toBe('mine.fscss')
  expect(await find(project, 'st-core@v2', { libraries })).toBe('mine.fscss')
  expect(await find(project, 'st-core')).toBe('')
  expect(await find(project, 'kit')).toBe('node_modules/kit/a.fscss')
  await expect(find(project, 'plain', { libraryBase: 'http://127.0.0.1:1/base' })).rejects.toThrow(
    'http://127.0.0.1:1/base/plain.fscss'
  )
})
