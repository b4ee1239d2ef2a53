const { compile } = require('postcss-fscss')
const { useStage } = require('./stage')

const { newPage } = useStage()

test.each(['linear', 'step'])('the warning of a long %s line tells where Chromium gives up', async curve => {
  const page = await newPage()
  async function attempt(count) {
    const values = Array.from({ length: count }, (_, index) => 50 + 40 * Math.sin(index))
    const source = `@import((*) from st-core) @arr d[${values}]
      @st-chart-line(p, d, ${curve}) p { @st-chart-points(d) }`
    const { css, warnings } = await compile(source, { from: 'chart.fscss' })
    await page.setContent(`<style>${css}</style><p>`)
    const isDrawn = await page.$eval('p', line => getComputedStyle(line, '::before').clipPath !== 'none')
    return { isDrawn, most: warnings[0]?.text.match(/about (\d+) points/)[1] }
  }
  const { isDrawn, most } = await attempt(4000)
  expect(isDrawn).toBe(false)
  expect(await attempt(Number(most))).toEqual({ isDrawn: true, most: undefined })
  expect(await attempt(Number(most) + 200)).toEqual({ isDrawn: false, most })
})
