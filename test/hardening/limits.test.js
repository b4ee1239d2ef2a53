const { createProject } = require('../support/project')
const runaways = require('./runaways')

test.each(Object.entries(runaways))('%s ends at a limit, within 512 MB', async (_, files) => {
  const { code, stderr } = await createProject(files).run([Object.keys(files)[0], '-'], {
    env: { NODE_OPTIONS: '--max-old-space-size=512' }
  })
  expect(stderr.split('\n', 1)[0]).toMatch(
    /^[\w.]+:\d+:\d+: error: .*(?:limits\.(?:depth|items|nodes|bytes)|time limit)/
  )
  expect(code).toBe(1)
})
