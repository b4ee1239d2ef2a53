const { contrast, useStage } = require('./stage')

const { draw } = useStage()

const SERIES = [1, 2, 3, 4, 5, 6, 7, 8].map(position => `series-${position}`)

async function palette(mode, colorScheme) {
  const { page } = await draw(`@st-theme(${mode})`, '<i></i>', { colorScheme })
  const names = ['bg', 'surface', 'card', 'text', 'muted', 'green', 'red', 'accent', ...SERIES]
  const read = (probe, tokens) =>
    tokens.map(name => {
      probe.style.color = `var(--st-${name})`
      return [name, getComputedStyle(probe).color.match(/\d+/g).map(Number)]
    })
  return Object.fromEntries(await page.$eval('i', read, names))
}

describe.each(['light', 'dark'])('the %s theme', mode => {
  test('has text that meets WCAG AA on every background', async () => {
    const colors = await palette(mode)
    for (const ground of [colors.bg, colors.surface, colors.card]) {
      const yAxis = colors.muted.map((channel, index) => channel * 0.8 + ground[index] * 0.2)
      for (const text of [colors.text, colors.muted, colors.green, colors.red, colors.accent, yAxis]) {
        expect(contrast(text, ground)).toBeGreaterThanOrEqual(4.5)
      }
    }
  })

  test('has marks that stand out from a card, and from black and white', async () => {
    const colors = await palette(mode)
    const isFaint = name =>
      [colors.card, [0, 0, 0], [255, 255, 255]].some(ground => contrast(colors[name], ground) < 3)
    expect(['accent', ...SERIES].filter(isFaint)).toEqual([])
  })

  test('is what auto gives on such a system', async () => {
    const other = mode === 'light' ? 'dark' : 'light'
    expect(await palette('auto', mode)).toEqual(await palette(mode, other))
    expect(await palette('auto', mode)).not.toEqual(await palette('auto', other))
  })
})
