const { createProject } = require('../support/project')
const { serve } = require('../support/server')

const KIT = '.kit {\n  top: 0;\n}'
const CHANGED = '.kit {\n  top: 1px;\n}'

/** A project with a lock as the release wrote it. Only the port differs from run to run. */
async function lockedProject() {
  const server = await serve({ '/kit.fscss': KIT })
  const project = createProject({
    'a.fscss': `@import((*) from "${server.url}/kit.fscss")`,
    'fscss.lock': `{
  "version": 1,
  "modules": {
    "${server.url}/kit.fscss": "8091099a71677c27743442567df97020b234c60ec9c4594bbf21517f767795fc"
  }
}
`
  })
  const build = () => project.run(['a.fscss', '-'])
  return { server, project, build }
}

test('a version 1 lock lets its content through, and then needs no server', async () => {
  const { server, build } = await lockedProject()
  const success = { code: 0, stdout: expect.stringContaining(KIT), stderr: '' }
  expect(await build()).toEqual(success)
  await server.stop()
  expect(await build()).toEqual(success)
})

test('it refuses other content, until `fscss lock --update`', async () => {
  const { server, project, build } = await lockedProject()
  server.routes['/kit.fscss'] = CHANGED
  expect(await build()).toEqual({ code: 1, stdout: '', stderr: expect.stringContaining('fscss.lock') })
  expect((await project.run(['lock'])).code).toBe(1)
  expect((await project.run(['lock', '--update'])).code).toBe(0)
  expect((await build()).stdout).toContain(CHANGED)
})

test('it refuses a URL that it lacks, until `fscss lock PATH`', async () => {
  const { server, project, build } = await lockedProject()
  server.routes['/more.fscss'] = CHANGED
  project.write('b.fscss', `@import((*) from "${server.url}/more.fscss")`)
  expect((await project.run(['b.fscss', '-'])).code).toBe(1)
  expect((await project.run(['lock', 'b.fscss'])).code).toBe(0)
  expect((await project.run(['b.fscss', '-'])).stdout).toContain(CHANGED)
  expect((await build()).stdout).toContain(KIT)
})
