// The small script fetches the full one for a sheet that uses what it lacks.
const { createHash } = require('node:crypto')
const fs = require('node:fs')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { DIST, expectStyle, fscss, processIn, ROOT, SCRIPT, usePages } = require('./pages')

const { open, visit } = usePages()

const SMALL = fs.readFileSync(path.join(DIST, 'browser.js'))
const FULL = fs.readFileSync(path.join(DIST, 'browser.full.js'))
const DATA = '@arr sizes[data("sizes.csv", wide)]'
const FILES = { 'sizes.csv': 'wide\n7' }
const NEEDS_FULL = `${DATA}\np { px: @arr.sizes[1]px }`

test('the dashboard needs only the small script', async () => {
  const sheet = fs.readFileSync(path.join(ROOT, 'examples/dashboard/dashboard.fscss'), 'utf8')
  const page = await open(`${SCRIPT}${fscss(sheet)}<div class="plot"></div>`)
  await expectStyle(page, '.plot', 'height', '200px')
  expect(page.scripts).toEqual(['browser.js'])
})

test.each([
  ['browser.js', ['browser.js', 'browser.full.js']],
  ['browser.full.js', ['browser.full.js']]
])('themes and data() work with %s', async (script, requested) => {
  const page = await open(`<script src="${script}"></script>`, {
    'theme.json': '{ "gap": "2px" }',
    'sales.csv': 'month,sales\nMay,3\nJune,4'
  })
  const results = await Promise.all([
    processIn(page, '@import((*) from "theme.json")\n.a { gap: theme(gap) }'),
    processIn(page, '@arr sales[data("sales.csv", sales)]\n.a { order: @arr.sales!.sum }'),
    processIn(page, '@arr sales[data("sales.csv", sales)]\n.a { @nothing() }')
  ])
  expect(results).toEqual([
    expect.stringContaining('gap: 2px'),
    expect.stringContaining('order: 7'),
    expect.stringMatching(/^2: .*nothing/)
  ])
  expect(page.scripts).toEqual(requested)
})

test('a sheet that has selectors to parse is handed over too', async () => {
  const page = await open(SCRIPT, { 'kit.css': '.a > .b, .c { top: 0 } .d { top: 1px }' })
  const css = await processIn(page, '@import(exec(kit.css).pick(.a>.b))')
  expect(css).toMatch(/^\.a > \.b, \.c \{\s*top: 0;?\s*\}$/)
  expect(page.scripts).toEqual(['browser.js', 'browser.full.js'])
})

test('sheets and attributes share definitions, whichever script compiles them', async () => {
  const page = await open(
    `<script src="/browser.js" data-options='{ "libraries": { "kit": "/kit.fscss" } }'></script>
    <script>const first = xfscss</script>
    ${fscss('@import((pad) from kit)\n$gap: 3px;')}
    ${fscss(`exec(_log, "once")\n${DATA}\np { @pad(@arr.sizes[1]px) mt: $gap }`)}
    <link type="text/fscss" href="css/last.fscss">
    <p><b style="@pad(@arr.sizes[1]px)"></b><i></i>`,
    {
      ...FILES,
      'kit.fscss': '@define pad(by) { px: @use(by) }',
      'css/last.fscss': 'i { @pad(@arr.sizes[1]px) background: url(dot.png) }'
    }
  )
  for (const selector of ['p', 'b', 'i']) await expectStyle(page, selector, 'padding-left', '7px')
  await expectStyle(page, 'p', 'margin-top', '3px')
  await expectStyle(page, 'i', 'background-image', `url("${page.origin}/css/dot.png")`)
  expect(page.logs.map(({ text }) => text)).toEqual(['fscss: once'])
  expect(page.scripts).toEqual(['browser.js', 'browser.full.js'])
  // The full script has neither taken over the page, nor left a trace in it.
  expect(await page.evaluate('[first === xfscss, document.scripts.length]')).toEqual([true, 2])
  expect(await page.locator('style[data-fscss]').count()).toBe(3)
})

test('without the full script, the error names it and other sheets work; a later try finds it', async () => {
  const page = await open(
    `<script src="js/fscss.js"></script>${fscss('b { px: 1px }')}${fscss(NEEDS_FULL)}<p><b>`,
    {
      ...FILES,
      'js/fscss.js': SMALL
    }
  )
  await page.evaluate(() => window.xfscss.process(''))
  await expectStyle(page, 'b', 'padding-left', '1px')
  await page.evaluate(() => window.xfscss.run())
  expect(page.logs.at(-1).text).toMatch(/#style-2:1:\d+: .*browser\.full\.js, which did not load/)
  page.write('js/browser.full.js', FULL)
  await page.evaluate(() => window.xfscss.reboot())
  await expectStyle(page, 'p', 'padding-left', '7px')
})

test('a script that is pinned by its hash loads no other', async () => {
  const hash = createHash('sha384').update(SMALL).digest('base64')
  const page = await open(`<script src="/browser.js" integrity="sha384-${hash}"></script>`)
  expect(await processIn(page, NEEDS_FULL)).toMatch(/^1: .*browser\.full\.js/)
  expect(page.scripts).toEqual(['browser.js'])
})

test('it passes a policy that wants a nonce', async () => {
  const page = await open(
    `<meta http-equiv="Content-Security-Policy" content="default-src 'nonce-abc'; connect-src 'self'">
    <script nonce="abc" src="/browser.js"></script>${fscss(NEEDS_FULL, 'nonce="abc"')}<p>`,
    FILES
  )
  // Playwright's own waiting needs `eval`, which this policy forbids.
  await page.evaluate(() => window.xfscss.run())
  expect(await page.$eval('p', element => getComputedStyle(element).paddingLeft)).toBe('7px')
})

test('the ES module finds it too', async () => {
  const page = await open(
    `${fscss(NEEDS_FULL)}<p><script type="module">import { run } from './browser.mjs'; run()</script>`,
    FILES
  )
  await expectStyle(page, 'p', 'padding-left', '7px')
  expect(await page.evaluate('typeof xfscss')).toBe('undefined')
})

test('a page that is opened from disk finds it too', async () => {
  const page = await visit(pathToFileURL(path.join(DIST, '../README.md')).href)
  await page.addScriptTag({ url: pathToFileURL(path.join(DIST, 'browser.js')).href })
  expect(await processIn(page, 'p { px: theme(gap) }', { theme: { gap: '7px' } })).toContain(
    'padding-left: 7px'
  )
})
