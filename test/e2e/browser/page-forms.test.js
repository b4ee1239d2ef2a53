// The forms that pages written for the `fscss` package take.
const { expectStyle, fscss, processIn, SCRIPT, usePages } = require('./pages')

const { open } = usePages()

const expectPadding = (page, selector, value) => expectStyle(page, selector, 'padding-left', value)
const logsOf = page => page.logs.map(({ type, text }) => `${type} ${text.replaceAll(page.origin, '')}`)

test.each(['fscss', 'style.fscss', 'text/FSCSS; charset=utf-8'])('`type="%s"` marks FSCSS', async type => {
  const page = await open(
    `${SCRIPT}<link rel="stylesheet" type="${type}" href="a.fscss"><style type="${type}">b { px: $gap }</style><p><b>`,
    { 'a.fscss': '$gap: 2px; p { px: 1px }' }
  )
  await expectPadding(page, 'p', '1px')
  await expectPadding(page, 'b', '2px')
  expect(page.logs).toEqual([])
})

describe("a linked sheet's import", () => {
  const LINK = `${SCRIPT}<link type="fscss" href="css/main.fscss">`

  test('is looked for beside the sheet, and then beside the page', async () => {
    const page = await open(`${LINK}<p><b>`, {
      'css/main.fscss': '@import(exec(both.fscss))\n@import(exec(parts/far.fscss))',
      'css/both.fscss': 'p { px: 1px }',
      'both.fscss': 'p { px: 9px }',
      'parts/far.fscss': 'b { px: 2px; background: url(dot.png) }'
    })
    await expectPadding(page, 'p', '1px')
    await expectPadding(page, 'b', '2px')
    await expectStyle(page, 'b', 'background-image', `url("${page.origin}/parts/dot.png")`)
    expect(page.logs).toEqual([])
  })

  test('that is in neither place names both', async () => {
    const page = await open(`${LINK}<p style="px: 1px">`, { 'css/main.fscss': '\n@import(exec(no.fscss))' })
    await expectPadding(page, 'p', '1px')
    expect(logsOf(page)).toEqual([
      expect.stringMatching(
        /main\.fscss:2:1: Cannot load \/css\/no\.fscss: .*404\. Cannot load \/no\.fscss: .*404/
      )
    ])
  })
})

describe('an unclosed last block', () => {
  const OPEN = 'b { top: 0 }\n@media screen {\n  p { px: 3px // the end'
  const files = { 'open.fscss': OPEN }

  test.each([
    ['a typed <style>', fscss(OPEN), '/#style-1:2:1'],
    ['an ordinary <style>', '<style>$gap: 3px;\np { px: $gap;</style>', '/#style-1:2:1'],
    ['a linked sheet', '<link type="fscss" href="open.fscss">', '/open.fscss:2:1'],
    ['an imported sheet', fscss('@import(exec(open.fscss))'), '/open.fscss:2:1']
  ])('is closed in %s, with one warning', async (_, html, place) => {
    const page = await open(`${SCRIPT}${html}<p><b style="px: 1px">`, files)
    await expectPadding(page, 'b', '1px')
    await expectPadding(page, 'p', '3px')
    expect(logsOf(page)).toEqual([expect.stringMatching(new RegExp(`^warning .*${place}: Unclosed block`))])
  })

  test('is an error for process(), as in a build', async () => {
    expect(await processIn(await open(SCRIPT), '\np { px: 3px')).toBe('2: Unclosed block')
  })
})

test('a style attribute may have a header and braces', async () => {
  const page = await open(`${SCRIPT}${fscss('@define pad(by) { px: @use(by) }')}
    <p id="a" style="fscss: { px: 4px }"><p id="b" style=" FSCSS:{\n@pad(5px)\n};">
    <p id="c" style="style: { padding-left: 6px }"><p id="d" style="{ px: 7px }"><p id="e" style="--x: { px: 1px }">`)
  for (const [id, value] of Object.entries({ a: '4px', b: '5px', c: '6px', d: '7px' }))
    await expectPadding(page, `#${id}`, value)
  expect(await page.getAttribute('#e', 'style')).toBe('--x: { px: 1px }')
  expect(page.logs).toEqual([])
})

test('exec() takes each name of a type', async () => {
  const page = await open(SCRIPT, { 'a.fscss': 'p { mt: 1px }' })
  const exec = (type, content) =>
    page.evaluate(
      request =>
        new Promise(resolve => {
          const onError = error => resolve(error.message)
          window.xfscss
            .exec({ ...request, onSuccess: style => resolve(style.textContent), onError })
            .catch(onError)
        }),
      { type, content }
    )
  for (const type of ['fromUrl', 'link']) expect(await exec(type, 'a.fscss')).toBe('p { margin-top: 1px }')
  for (const type of ['auto', 'text/fscss'])
    expect(await exec(type, 'b { mt: 2px }')).toBe('b { margin-top: 2px }')
  expect(await exec('file', 'a.fscss')).toContain('takes a `type`')
})

describe('random picks', () => {
  // Two of these are the same once in a thousand million.
  const DIGITS = '@random([1, 2, 3, 4, 5, 6, 7, 8])'.repeat(10)
  const PAGE = `${fscss(`a { --own: ${DIGITS} } $shared: ${DIGITS}; a { --shared-here: $shared }`)}
    <a></a><b style="--own: ${DIGITS}; --shared-here: $shared"></b><i style="--own: ${DIGITS}; --shared-here: $shared"></i>`

  async function picks(page, property = '--own') {
    await page.waitForFunction(() => !document.querySelector('[style*="@"]'))
    const values = await page.$$eval(
      'a, b, i',
      (elements, name) => elements.map(element => getComputedStyle(element).getPropertyValue(name)),
      property
    )
    expect(values).toEqual(Array(3).fill(expect.stringMatching(/^\d{10}$/)))
    return values
  }

  test('are new at each load and for each element, and a shared variable has one value', async () => {
    const page = await open(SCRIPT + PAGE)
    const first = await picks(page)
    expect(new Set(await picks(page, '--shared-here')).size).toBe(1)
    await page.evaluate(() => window.xfscss.run())
    expect(await picks(page)).toEqual(first)
    const processed = await processIn(page, `a { order: ${DIGITS} }`)
    await page.reload()
    expect(new Set([...first, ...(await picks(page))]).size).toBe(6)
    expect(await processIn(page, `a { order: ${DIGITS} }`)).toBe(processed)
  })

  test('repeat when `seed` is given', async () => {
    const page = await open(`<script src="browser.js" data-options='{ "seed": 1 }'></script>${PAGE}`)
    const first = await picks(page)
    await page.reload()
    expect(await picks(page)).toEqual(first)
  })
})
