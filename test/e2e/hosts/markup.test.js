const { useHosts } = require('./hosts')
const { eventually, recipe } = require('./project')

const { createProject, open, openBuilt } = useHosts()

const IMPORTS = "import './plots.fscss'\nimport markup from './plots.fscss?markup'\n"
const FILES = {
  'package.json': '{ "private": true }',
  'src/rain.csv': 'town,mm\nEly,40\n<b>Rye</b>,10\n',
  'src/plots.fscss': '@import((*) from st-core)\n@st-plot(.rain, "./rain.csv", mark: column)',
  'src/index.js': `${IMPORTS}document.body.innerHTML = markup['.rain']`
}

/** The markup gives the numbers and the CSS the heights, so both must have followed the file. */
async function expectRain(page, ely) {
  expect(await page.locator('tbody tr').allTextContents()).toEqual([`Ely${ely}`, '<b>Rye</b>10'])
  const heights = await page.$$eval('td', cells => cells.map(cell => cell.getBoundingClientRect().height))
  expect(heights[0] / heights[1]).toBeCloseTo(ely / 10, 1)
}

test('Vite builds the markup, and its dev server follows the data', async () => {
  const project = createProject({
    ...recipe('Vite'),
    ...FILES,
    'index.html': '<!doctype html><script type="module" src="/src/index.js"></script>'
  })
  await project.run('vite build')
  await expectRain(await openBuilt(project, 'dist'), 40)

  const page = await open((await project.serve('vite --host 127.0.0.1 --port 0')).url)
  await eventually(() => expectRain(page, 40))
  project.edit('src/rain.csv', '40', '25')
  await eventually(() => expectRain(page, 25))

  project.write({ 'src/a.css': '', 'src/index.js': "import markup from './a.css?markup'\nalert(markup)" })
  expect(await project.fail('vite build')).toContain('name the file `.fscss`')
})

test('webpack builds the markup, or says which rule it lacks', async () => {
  const project = createProject({
    ...recipe('webpack'),
    ...FILES,
    'index.html':
      '<!doctype html><link rel="stylesheet" href="dist/main.css"><script defer src="dist/main.js"></script>'
  })
  await project.run('webpack --mode production')
  await expectRain(await openBuilt(project, '.'), 40)

  project.edit('webpack.config.js', 'resourceQuery: { not: /markup/ },', '')
  expect(await project.fail('webpack --mode production')).toContain('must not meet the CSS loaders')
})

// The example's own test builds with Turbopack.
test('Next.js builds the markup with webpack', async () => {
  const project = createProject({
    ...recipe('Next.js'),
    ...FILES,
    'src/index.js': `${IMPORTS}export default () => <div dangerouslySetInnerHTML={{ __html: markup['.rain'] }} />`,
    'app/page.js': "export { default } from '../src/index'",
    'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>'
  })
  await project.run('next build --webpack')
  await expectRain(await openBuilt(project, 'out'), 40)
})
