const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { ROOT, usePages } = require('./pages')

const { visit } = usePages()

async function openPlayground(options) {
  const page = await visit(pathToFileURL(path.join(ROOT, 'examples/playground/index.html')).href, options)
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

test.each([
  ['light', 1280],
  ['dark', 360]
])(
  'in the %s theme at %dpx it has no overflow and nothing that axe-core finds',
  async (colorScheme, width) => {
    const page = await openPlayground({ colorScheme, viewport: { width, height: 800 } })
    await page.addScriptTag({ path: require.resolve('axe-core/axe.min.js') })
    const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }))
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
  }
)
