const fscss = require('postcss-fscss')
const { createProject, squeeze } = require('./project')

/** A project with its own cache, whose libraries come from `server`. */
function remoteProject(server, files) {
  const project = createProject(files)
  project.options = { cacheDir: project.path('cache'), libraryBase: `${server.url}/libraries/` }
  project.compile = async (source, options) => {
    const from = project.path('in.fscss')
    const result = await fscss.compile(source, { from, ...project.options, ...options })
    return { ...result, css: squeeze(result.css), warnings: result.warnings.map(warning => warning.text) }
  }
  project.load = (url, options) => project.compile(importOf(url), options)
  return project
}

function importOf(url) {
  return `@import((*) from "${url}")\n`
}

module.exports = { importOf, remoteProject }
