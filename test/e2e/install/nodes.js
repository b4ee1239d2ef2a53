// The oldest and the newest supported Node, from conda-forge. Run this file to install them ahead of the tests.
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { engines } = require('../../../packages/postcss-fscss/package.json')

const OLDEST = /^>=(\d+\.\d+)$/.exec(engines.node)[1]
const NEWEST = '26'
const VERSIONS = [OLDEST, NEWEST]

/** Gives the folder that holds `node` and `npm`. */
function installNode(version) {
  const prefix = path.join(os.tmpdir(), `postcss-fscss-node-${version}-${os.userInfo().username}`)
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
    execFileSync('micromamba', [...args, `nodejs=${version}`], { stdio: 'pipe' })
  } catch (error) {
    if (error.code !== 'ENOENT') throw error
    throw new Error('micromamba is not on PATH. The tests need it to install other versions of Node.', {
      cause: error
    })
  }
  return bin
}

if (require.main === module) VERSIONS.forEach(installNode)

module.exports = { installNode, VERSIONS }
