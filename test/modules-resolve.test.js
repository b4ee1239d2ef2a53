// The option `resolve` of `compile()`, through which the adapters pass on their host's aliases.
const { compile } = require('postcss-fscss')
const { createProject, squeeze } = require('./support/project')

const FLAT = '@define flat() { margin: 0 }'

async function compileWithAlias(source, files) {
  const project = createProject(files)
  const asked = []
  const resolve = async (specifier, importer) => {
    asked.push([specifier, importer])
    if (!specifier.startsWith('@/')) throw new Error('No such module')
    return `${project.path(specifier.replace('@', 'src'))}?query`
  }
  const result = await compile(source, { from: project.path('in.css'), resolve })
  return { ...result, css: squeeze(result.css), asked, project }
}

test('finds .css files at any depth, modules with no extension, and data', async () => {
  const { css, dependencies, project } = await compileWithAlias('@import "@/a.css"; .c { @flat() }', {
    'src/a.css': '@import "@/b.css"; .a { top: 0 }',
    'src/b.css': '@import((*) from "@/kit") @import "@/theme.json"; .b { top: theme(gap) }',
    'src/_kit.fscss': FLAT,
    'src/theme.json': '{ "gap": "1px" }'
  })
  expect(css).toBe('.b{top:1px}.a{top:0}.c{margin:0}')
  expect(dependencies).toEqual(
    expect.arrayContaining(project.list('src').map(name => project.path(`src/${name}`)))
  )
})

test('leaves plain CSS to the host, and asks once, for no relative path or URL', async () => {
  const source =
    '@import "@/a.css";@import "@/a.css" print;@import "./gone.css";@import "http://127.0.0.1/a.css";'
  const { css, asked, project } = await compileWithAlias(source, { 'src/a.css': '.a { top: 0 }' })
  expect(css).toBe(source)
  expect(asked).toEqual([['@/a.css', project.path('in.css')]])
})

test.each(['@/gone.fscss', 'gone/a.fscss'])(
  '%s, which the host cannot find either, is our error',
  async name => {
    await expect(compileWithAlias(`\n@import "${name}";`, {})).rejects.toMatchObject({
      line: 2,
      reason: expect.stringContaining(`Cannot find "${name}"`)
    })
  }
)
