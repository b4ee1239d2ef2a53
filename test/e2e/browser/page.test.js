const fs = require('node:fs')
const path = require('node:path')
const { compile } = require('postcss-fscss')
const { expectStyle, fscss, ROOT, SCRIPT, usePages } = require('./pages')

const { open } = usePages()

const TINT = '@define tint(red) { color: rgb(@use(red), 0, 0) }'
const expectRed = (page, selector, red) => expectStyle(page, selector, 'color', `rgb(${red}, 0, 0)`)

test('the dashboard has the same pixels as with compiled CSS', async () => {
  const read = name => fs.readFileSync(path.join(ROOT, 'examples/dashboard', name), 'utf8')
  const html = read('dashboard.html')
  const compiled = await open(html, { 'dashboard.css': (await compile(read('dashboard.fscss'))).css })
  const linked = html.replace(/<link .*>/, `${SCRIPT}<link type="text/fscss" href="dashboard.fscss">`)
  const live = await open(linked, { 'dashboard.fscss': read('dashboard.fscss') })
  for (const page of [compiled, live]) await expectStyle(page, '.plot', 'height', '200px')
  expect((await live.screenshot()).equals(await compiled.screenshot())).toBe(true)
  expect(live.logs).toEqual([])
})

test.each(['', 'async', 'defer'])(
  'a script with "%s" compiles every kind of source, sharing definitions',
  async mode => {
    const page = await open(
      `<script ${mode} src="browser.js"></script>
    <link type="text/fscss" href="kit.fscss">
    ${fscss('$gap: 4px; str(loud, "font-weight: 900;") #typed { @tint(1) }')}
    <style>#ordinary { @tint(2) margin-left: $gap }</style>
    <style>#variable { margin-left: $gap }</style>
    <p id="typed"><p id="ordinary"><p id="variable"><p id="call" style="@tint(3) top: 0">
    <p id="shorthand" style="px: 5px"><p id="label" style="loud">`,
      { 'kit.fscss': TINT }
    )
    await expectRed(page, '#typed', 1)
    await expectRed(page, '#ordinary', 2)
    await expectRed(page, '#call', 3)
    await expectStyle(page, '#ordinary', 'margin-left', '4px')
    await expectStyle(page, '#variable', 'margin-left', '4px')
    await expectStyle(page, '#shorthand', 'padding-right', '5px')
    await expectStyle(page, '#label', 'font-weight', '900')
    expect(page.logs).toEqual([])
  }
)

test('the cascade follows the document, and `media` applies', async () => {
  const page = await open(
    `${SCRIPT}<link type="text/fscss" href="first.fscss"><style>p { color: rgb(2, 0, 0) }</style>
    <style type="text/fscss" media="print">p { @tint(3) }</style><p><b style="@tint(4)">`,
    { 'first.fscss': `${TINT} p { @tint(1) }` }
  )
  await expectRed(page, 'b', 4)
  await expectRed(page, 'p', 2)
  await page.emulateMedia({ media: 'print' })
  await expectRed(page, 'p', 3)
})

test('plain CSS is left alone, even where it is broken', async () => {
  const plain = `<style>a::after { content: "$5 @x" } svg { fill: red }</style><style>.open { color: red</style>
    <style type="text/less">@gap: 1px;</style><a style="color:red;;  --x: a@b; -moz-old: 1; color"></a>`
  const page = await open(`${SCRIPT}<body><div>${plain}</div>`)
  await page.evaluate(() => window.xfscss.run())
  expect(await page.innerHTML('div')).toBe(plain)
  expect(page.logs).toEqual([])
})

test('sources that are added, edited and removed later are followed', async () => {
  const page = await open(`${SCRIPT}<style id="kit">${TINT}</style><p style="@tint(1)"></p><b></b>`)
  await expectRed(page, 'p', 1)
  const added = `<div>${fscss('b { @tint(2) }')}<i style="@tint(3)"></i></div>`
  await page.evaluate(html => document.body.insertAdjacentHTML('beforeend', html), added)
  await expectRed(page, 'b', 2)
  await expectRed(page, 'i', 3)

  await page.$eval('i', element => element.setAttribute('style', '@tint(4)'))
  await expectRed(page, 'i', 4)
  await page.$eval('#kit', style => (style.textContent += 'body { @tint(5) }'))
  await expectRed(page, 'body', 5)
  await page.$eval(
    '#kit',
    style => (style.textContent = '@define tint(red) { color: rgb(1@use(red), 0, 0) }')
  )
  await expectRed(page, 'p', 11)
  await expectRed(page, 'b', 12)
  await page.$eval('div > style', style => style.remove())
  await expectRed(page, 'b', 0)
  expect(page.logs).toEqual([])
})

test('imports and url() start from the sheet that holds them', async () => {
  const page = await open(`${SCRIPT}<link type="text/fscss" href="css/main.fscss"><p></p><b></b><i></i>`, {
    'css/main.fscss': Buffer.from(
      '\uFEFF@import "plain.css";\n@import((*) from "../kit/icons")\np { bg: url(own.png) } b { @icon() }',
      'utf16le'
    ),
    'css/plain.css': 'i { color: rgb(1, 0, 0) }',
    'kit/_icons.fscss': '@define icon() { background: url("icon.png") }'
  })
  await expectStyle(page, 'p', 'background-image', `url("${page.origin}/css/own.png")`)
  await expectStyle(page, 'b', 'background-image', `url("${page.origin}/kit/icon.png")`)
  await expectRed(page, 'i', 1)
})

test('`data-options` sets the options', async () => {
  const script = `<script src="browser.js" data-options='{ "libraryBase": "/libraries/" }'></script>`
  const page = await open(`${script}${fscss('@import((tint) from kit) p { @tint(1) }')}<p>`, {
    'libraries/kit.fscss': TINT
  })
  await expectRed(page, 'p', 1)
})

test.each([
  ['a misspelt call', `<style id="bad">${TINT}\np { @tnit(1) }</style>`, /#style-1:2:5: .*tint/],
  ['a stray brace', '<style id="bad" type="text/fscss">\n\n} p {}</style>', /#style-1:3:1: Unexpected }/],
  ['a linked sheet', '<link id="bad" type="text/fscss" href="bad.fscss">', /\/bad\.fscss:2:\d+: .*zero/i],
  [
    'a missing sheet',
    '<link id="bad" type="text/fscss" href="no.fscss">',
    /Cannot load \S+\/no\.fscss: .*404/
  ],
  ['an HTML page', '<style id="bad">@import((*) from "index.html")</style>', /:1:1: Cannot load .*HTML page/],
  ['an attribute', '<p id="bad" style="top: num(1px + 1em)">', /#style-attribute:1:\d+: /],
  ['a rule in an attribute', '<p id="bad" style="a { px: num(0) }">', /can hold only declarations/]
])('%s is reported once, with its element, and the other sheets compile', async (_, html, message) => {
  const page = await open(`${SCRIPT}${html}<b style="px: 1px"></b>`, {
    'bad.fscss': '\np { top: num(1 / 0) }'
  })
  await expectStyle(page, 'b', 'padding-left', '1px')
  await page.$eval('b', element => element.setAttribute('style', 'px: 2px'))
  await expectStyle(page, 'b', 'padding-left', '2px')
  const errors = page.logs.filter(({ type }) => type === 'error')
  expect(errors.map(({ text }) => text)).toEqual([expect.stringMatching(message)])
  expect(
    await errors[0]
      .args()
      .at(-1)
      .evaluate(element => element.id)
  ).toBe('bad')
})

test('warnings and logs go to the console', async () => {
  const page = await open(`${SCRIPT}${fscss('exec(_log, "100%d")\nexec(_warn, "careful") b { px: 1px }')}<b>`)
  await expectStyle(page, 'b', 'padding-left', '1px')
  expect(page.logs).toMatchObject([
    { type: 'log', text: expect.stringContaining('100%d') },
    { type: 'warning', text: expect.stringContaining('#style-1:2:1: careful') }
  ])
})
