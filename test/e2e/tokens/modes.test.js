const { compile } = require('postcss-fscss')
const { launchChromium } = require('../support/chromium')

const color = $value => ({ $type: 'color', $value })
const shared = {
  heading: color('{ink}'),
  title: color('{heading}'),
  faint: { ...color('{ink}'), alpha: 0.5 },
  edge: { $type: 'border', $value: { width: '1px', style: 'solid', color: '{heading}' } }
}
const contexts = { light: [{ ink: color('#111111') }], dark: [{ ink: color('#eeeeee') }] }
const theme = {
  resolutionOrder: [
    { type: 'modifier', name: 'theme', default: 'light', contexts },
    { type: 'set', name: 'shared', sources: [shared] }
  ]
}

let browser
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser.close())

async function colorsWith(dark) {
  const use = 'h1 { color: var(--title); border: var(--edge); background: var(--faint) }'
  const { css } = await compile(`@theme-vars() ${dark} ${use}`, { theme })
  const page = await browser.newPage()
  await page.setContent(`<style>${css}</style><h1>Light</h1><section class="dark"><h1>Dark</h1></section>`)
  return page.$$eval('h1', headings =>
    headings
      .map(one => getComputedStyle(one))
      .map(style => [style.color, style.borderColor, style.backgroundColor])
  )
}

const inks = value => [`rgb(${value})`, `rgb(${value})`, `rgba(${value}, 0.5)`]
const LIGHT = inks('17, 17, 17')

test.each(['@theme-vars(.dark, mode: (theme: dark))', '@theme-vars(.dark, from: (ink: #eeeeee))'])(
  'with %s, aliases follow their target inside a dark section of a light page',
  async dark => expect(await colorsWith(dark)).toEqual([LIGHT, inks('238, 238, 238')])
)

test('they do not when only the target is declared again', async () => {
  expect(await colorsWith('.dark { --ink: #eeeeee }')).toEqual([LIGHT, LIGHT])
})
