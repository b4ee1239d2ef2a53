const fs = require('node:fs')
const path = require('node:path')
const fscss = require('postcss-fscss')
const ts = require('typescript')
const { createProject, squeeze } = require('./support/project')

const page = fs.readFileSync(path.join(__dirname, '../docs/modules.md'), 'utf8')
const section = page.slice(page.indexOf('## Mixins in TypeScript'))
const [library, sheet, css] = [...section.matchAll(/^```.+\n([^]*?)^```/gm)].map(match => match[1])

test("the manual's TypeScript mixin type-checks and gives the CSS shown", async () => {
  const project = createProject({ 'shapes.ts': library })
  fs.symlinkSync(path.join(__dirname, '../node_modules'), project.path('node_modules'))
  const program = ts.createProgram([project.path('shapes.ts')], {
    strict: true,
    module: ts.ModuleKind.Node16,
    lib: ['lib.es2022.d.ts'],
    types: [],
    skipLibCheck: true
  })
  expect(ts.getPreEmitDiagnostics(program).map(fault => fault.messageText)).toEqual([])
  program.emit()

  const { shapes } = require(project.path('shapes.js'))
  const options = { libraries: { shapes }, remote: false }
  expect(squeeze((await fscss.compile(sheet, options)).css)).toBe(squeeze(css))
  await expect(fscss.compile(sheet.replace('(4)', '(2)'), options)).rejects.toThrow('3 or more sides')
})
