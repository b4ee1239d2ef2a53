// Draws the README's pictures from its own examples. Needs a build.
import { readFile, writeFile } from 'node:fs/promises'
import plugin from 'postcss-fscss'
import support from '../../../test/e2e/support/chromium.js'

const EXAMPLE = /```fscss\n([^`]+)```\s+```html\n([^`]+)```\s+!\[.*\]\(pictures\/(.+)\)/g
const PAGE = `body { margin: 0; padding: 24px; background: var(--st-bg); color: var(--st-text) }
  body, body .page { font-family: Inter, sans-serif } body:has(.page) { padding: 0 }`

const beside = name => new URL(name, import.meta.url)
const browser = await support.launchChromium()

try {
  const page = await browser.newPage({ colorScheme: 'dark', viewport: { width: 420, height: 240 } })
  const devtools = await page.context().newCDPSession(page)
  for (const [, source, html, name] of (await readFile(beside('../README.md'), 'utf8')).matchAll(EXAMPLE)) {
    const { css } = await plugin.compile(source, { from: 'example.fscss' })
    await page.setContent(`<!doctype html><style>${css}${PAGE}</style>${html}`)
    await page.evaluate(() => document.querySelector('[tabindex]')?.focus())
    // Playwright cannot save WebP, which is a fraction of a PNG's size for gradients.
    const { data } = await devtools.send('Page.captureScreenshot', {
      format: 'webp',
      quality: 90,
      captureBeyondViewport: true,
      clip: { ...(await page.locator('body').boundingBox()), scale: 1.5 }
    })
    await writeFile(beside(name), data, 'base64')
  }
} finally {
  await browser.close()
}
