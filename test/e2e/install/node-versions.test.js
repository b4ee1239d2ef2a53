const path = require('node:path')
const { QUIETLY } = require('../hosts/install')
const { installNode, VERSIONS } = require('./nodes')
const {
  createUserProject,
  expectEntriesWithPeers,
  expectMainJob,
  expectNothingExtra,
  expectTypes
} = require('./project')
const { documentedArguments, packedFiles } = require('./tarball')

jest.setTimeout(240_000)

test.each(VERSIONS)('on Node %s, its own npm installs the tarball alone', async version => {
  const PATH = installNode(version) + path.delimiter + process.env.PATH
  const project = createUserProject(packedFiles(), { PATH })
  expect(await project.exec(['node', '--version'])).toContain(`v${version}.`)
  // Each dependency must accept this Node too.
  await project.exec(['npm', ...documentedArguments('npm'), '--engine-strict', ...QUIETLY])
  await expectNothingExtra(project)
  await expectMainJob(project)
  if (version === VERSIONS.at(-1)) await expectTypes(project)
  await expectEntriesWithPeers(project)
})
