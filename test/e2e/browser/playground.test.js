const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { ROOT, usePages } = require('./pages')

const { visit } = usePages()

const ADDRESS = pathToFileURL(path.join(ROOT, 'examples/playground/index.html')).href

async function openPlayground(options) {
  const page = await visit(ADDRESS, options)
  await page.locator('#css', { hasText: 'clip-path' }).waitFor()
  return page
}

const resultStyle = (page, selector, property) =>
  page.evaluate(
    ([target, name]) =>
      getComputedStyle(document.getElementById('result').contentDocument.querySelector(target))[name],
    [selector, property]
  )

test('it shows the result, the CSS and any error as you type', async () => {
  const page = await openPlayground()
  expect(await resultStyle(page, '.chart', 'height')).toBe('140px')

  await page.fill('#html', '<p>Text</p><img src="none" onerror="parent.hasRun = true">')
  await page.fill('#fscss', 'p { px: 3px } /* </style> */')
  await page.locator('#css', { hasText: 'padding-left: 3px' }).waitFor()
  expect(await resultStyle(page, 'p', 'paddingLeft')).toBe('3px')

  await page.fill('#fscss', '\np { @nothing(<b>) }')
  expect(await page.getByRole('alert').textContent()).toMatch(/^Line 2, column 5: .*nothing.*<b>/s)
  expect(await resultStyle(page, 'p', 'paddingLeft')).toBe('3px')

  await page.fill('#fscss', 'p { px: 4px }')
  await page.locator('#error').waitFor({ state: 'hidden' })
  expect(await resultStyle(page, 'p', 'paddingLeft')).toBe('4px')
  expect(await page.evaluate(() => window.hasRun)).toBeUndefined()
  expect(page.logs).toEqual([])
})

const resultOf = page => page.frameLocator('#result')
const waitForCss = (page, hasText) => page.locator('#css', { hasText }).waitFor()
const waitForStatus = (page, hasText) => page.locator('#status', { hasText }).waitFor()
const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] }
const readClipboard = page => page.evaluate(() => navigator.clipboard.readText())

test('a warning is shown as text, and leads to its line', async () => {
  const page = await openPlayground()
  await page.fill('#fscss', 'p { top: 0 }\n  @warn "<b>careful</b>";')
  expect(await page.locator('#messages li').textContent()).toBe('Warning. Line 2, column 3: <b>careful</b>')
  await page.getByRole('button', { name: 'Line 2' }).click()
  expect(await page.$eval('#fscss:focus', editor => editor.selectionStart)).toBe(15)
})

test('every preset compiles with no warning, and edits outlast a reload and a look at the others', async () => {
  const page = await openPlayground()
  await page.fill('#fscss', 'p { top: 1px }')
  const shown = { lines: 'Partners', columns: '$100,000', language: 'Delete' }
  expect(await page.locator('#preset option:not([hidden])').count()).toBe(4)
  for (const [name, text] of Object.entries(shown)) {
    await page.selectOption('#preset', name)
    await resultOf(page).getByText(text).first().waitFor({ state: 'attached' })
    await waitForCss(page, '{')
    expect(await page.locator('#error:not(:empty), #messages li').count()).toBe(0)
  }
  await page.selectOption('#preset', 'card')
  await waitForCss(page, 'top: 1px')
  await page.goto(ADDRESS)
  await waitForCss(page, 'top: 1px')

  page.once('dialog', dialog => dialog.accept())
  await page.click('#reset')
  await waitForCss(page, 'clip-path')
  await page.reload()
  await waitForCss(page, 'clip-path')
  expect(page.logs).toEqual([])
})

test('pasted cells are plotted as text, and an edited sheet is kept beside its plot', async () => {
  const page = await openPlayground()
  await page.fill('#csv', 'Fruit\t<i>Sold</i>\tLeft\nApples\t12\t1\nPears\t30\t2')
  await resultOf(page).locator('.plot').getByText('<i>Sold</i>').first().waitFor()
  await page.selectOption('#preset', 'language')
  await waitForCss(page, '.button--info')
  await page.fill('#fscss', 'p { top: 1px }')
  await page.fill('#csv', 'year,Visits\n2024,3\n2025,5')
  await resultOf(page).locator('.pasted').getByText('Visits').first().waitFor()
  await waitForCss(page, 'top: 1px')
})

test('the CSS is copied, and a link carries the page to another browser, where none of it runs', async () => {
  const page = await openPlayground(CLIPBOARD)
  const texts = {
    fscss: 'p::after { content: "é 😀 </style><script>parent.hasRun = true</script>" }',
    html: `<script>parent.hasRun = true</script><img name="body" src="none" onerror="parent.hasRun = true">
      <a href="javascript:parent.hasRun = true" target="_self">Link</a><p>Text</p>
      <iframe srcdoc="<script>top.hasRun = true</script>"></iframe>`,
    csv: 'a,b'
  }
  for (const [field, text] of Object.entries(texts)) await page.fill(`#${field}`, text)
  await waitForCss(page, '😀')
  await page.click('#copy')
  await waitForStatus(page, 'CSS is copied')
  expect(await readClipboard(page)).toMatch(/^p::after { content: "é 😀 .*" }$/)
  await page.click('#share')
  await waitForStatus(page, 'link is copied')
  const link = await readClipboard(page)

  const other = await visit(link)
  await waitForCss(other, '😀')
  for (const [field, text] of Object.entries(texts)) expect(await other.inputValue(`#${field}`)).toBe(text)
  await resultOf(other).getByText('Link').click()
  await other.fill('#html', '<p>Changed</p>')
  await resultOf(other).getByText('Changed').waitFor()
  expect(await other.evaluate(() => window.hasRun)).toBeUndefined()

  await other.goto(link.slice(0, -20))
  await waitForStatus(other, 'That link is damaged')
  await other.goto(link)
  await resultOf(other).getByText('Changed').waitFor()
})

test.each([
  ['light', 1280],
  ['dark', 360]
])(
  'in the %s theme at %dpx it has no overflow and nothing that axe-core finds',
  async (colorScheme, width) => {
    const page = await openPlayground({ colorScheme, viewport: { width, height: 800 } })
    await page.fill('#fscss', '@warn "careful";')
    await page.locator('#messages li').waitFor()
    await page.addScriptTag({ path: require.resolve('axe-core/axe.min.js') })
    const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }))
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  }
)
