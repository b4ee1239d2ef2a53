// The oldest and the newest supported Node, from conda-forge. Run this file to install them ahead of the tests.
const { engines } = require('../../../packages/postcss-fscss/package.json')
const { installFromConda } = require('../support/conda')

const OLDEST = /^>=(\d+\.\d+)$/.exec(engines.node)[1]
const NEWEST = '26'
const VERSIONS = [OLDEST, NEWEST]

/** Gives the folder that holds `node` and `npm`. */
const installNode = version => installFromConda('nodejs', version)

if (require.main === module) VERSIONS.forEach(installNode)

module.exports = { installNode, VERSIONS }
