const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { pack, ROOT } = require('../hosts/install')

/** The plugin's tarball, as a project's files. */
function packedFiles() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-pack-'))
  const file = pack('postcss-fscss', folder)
  const files = { [path.basename(file)]: fs.readFileSync(file) }
  fs.rmSync(folder, { recursive: true })
  return files
}

/** The arguments that docs/install.md gives a package manager, to install the tarball. */
function documentedArguments(manager) {
  const page = fs.readFileSync(path.join(ROOT, 'docs/install.md'), 'utf8')
  return new RegExp(`\\| \`${manager} (.*?)\``).exec(page)[1].split(' ')
}

module.exports = { documentedArguments, packedFiles }
