// Draws the README's pictures of the built page, light and dark.
import { fileURLToPath } from 'node:url'
import support from '../../test/e2e/support/chromium.js'

const browser = await support.launchChromium()
try {
  for (const colorScheme of ['light', 'dark']) {
    const page = await browser.newPage({
      colorScheme,
      viewport: { width: 1280, height: 600 },
      deviceScaleFactor: 1.5
    })
    await page.goto(new URL('dist/index.html', import.meta.url).href)
    const path = fileURLToPath(new URL(`../../docs/images/climate-${colorScheme}.png`, import.meta.url))
    await page.screenshot({ path, fullPage: true })
  }
} finally {
  await browser.close()
}
