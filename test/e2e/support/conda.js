const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')

/** Installs a package of conda-forge's once, with the Node that it needs, and gives the folder of its programs. */
function installFromConda(name, version) {
  const prefix = path.join(os.tmpdir(), `postcss-fscss-${name}-${version}-${os.userInfo().username}`)
  const bin = path.join(prefix, 'bin')
  if (fs.existsSync(path.join(bin, 'node'))) return bin
  const args = [
    'create',
    '--yes',
    '--quiet',
    '--prefix',
    prefix,
    '--override-channels',
    '--channel',
    'conda-forge'
  ]
  try {
    execFileSync('micromamba', [...args, `${name}=${version}`], { stdio: 'pipe' })
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
    throw new Error(`micromamba is not on PATH. The tests need it to install ${name} ${version}.`, {
      cause: error
    })
  }
  return bin
}

module.exports = { installFromConda }
