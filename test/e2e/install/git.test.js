const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { createProject } = require('../../support/project')
const { QUIETLY, ROOT } = require('../hosts/install')
const {
  createUserProject,
  expectEntriesWithPeers,
  expectMainJob,
  expectNothingExtra,
  expectTypes
} = require('./project')

jest.setTimeout(600_000)

/** A repository with one commit of the files as they are now. */
function commitCopy() {
  const { root } = createProject()
  const filter = file => !/^(?:\.git|node_modules|dist|\.next)$/.test(path.basename(file))
  fs.cpSync(ROOT, root, { recursive: true, filter })
  const git = (...args) => execFileSync('git', args, { cwd: root, stdio: 'pipe' })
  git('init')
  git('add', '--all')
  const settings = ['user.name=Test', 'user.email=test@example.invalid', 'commit.gpgSign=false']
  git(...settings.flatMap(setting => ['-c', setting]), 'commit', '--message', 'Copy')
  return `git+${pathToFileURL(root)}`
}

const filesIn = folder => fs.readdirSync(folder, { recursive: true }).filter(name => /\.\w+$/.test(name))

test('an install from git builds the plugin, and offers what the tarball does', async () => {
  const project = createUserProject()
  await project.exec(['npm', 'install', '--save-dev', 'postcss', commitCopy(), ...QUIETLY])
  await expectNothingExtra(project)
  await expectMainJob(project)
  await expectEntriesWithPeers(project)
  await expectTypes(project)
  const dist = 'packages/postcss-fscss/dist'
  expect(filesIn(project.path(`node_modules/postcss-fscss/${dist}`)).sort()).toEqual(
    filesIn(path.join(ROOT, dist)).sort()
  )
})
