// Runs the manual's examples.
const { compile } = require('postcss-fscss')
const { meaning } = require('./support/language')
const { examples } = require('./support/manual')
const { createProject } = require('./support/project')

test.each(examples.map(example => [example.page, example.line, example]))(
  '%s:%d',
  async (page, line, { files, file = 'example.fscss', text, css }) => {
    const project = createProject(files)
    const result = await project.within(() => compile(text, { from: project.path(file), remote: false }))
    expect(result.warnings.map(String)).toEqual([])
    const output = meaning(result.css)
    if (css !== undefined) expect(output).toBe(meaning(css))
  }
)
