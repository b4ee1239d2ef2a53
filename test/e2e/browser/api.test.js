const fs = require('node:fs')
const path = require('node:path')
const { compile } = require('postcss-fscss')
const { DIST, expectStyle, processIn, ROOT, SCRIPT, usePages } = require('./pages')

const { open } = usePages()

test.each(['browser.js', 'browser.full.js'])(
  'process() of %s gives what Node gives for the examples in the docs',
  async script => {
    const names = fs.readdirSync(path.join(ROOT, 'docs')).filter(name => name.endsWith('.md'))
    const docs = names.map(name => fs.readFileSync(path.join(ROOT, 'docs', name), 'utf8')).join('')
    const examples = [...docs.matchAll(/^```fscss\n(.*?)^```/gms)].map(([, text]) => text)
    const selfContained = examples.filter(
      text => !/@import(?!.*from st-core\))|@(?:use|forward) ["']|data\(|@st-plot\(/.test(text)
    )
    expect(selfContained.length).toBeGreaterThan(20)
    const page = await open(`<script src="${script}"></script>`)
    for (const text of selfContained) {
      const inNode = await compile(text, { remote: false }).then(
        ({ css }) => css,
        ({ line, reason }) => `${line}: ${reason}`
      )
      expect(await processIn(page, text, { libraryBase: page.origin })).toBe(inNode)
    }
  }
)

test('process() rejects with the place of a mistake, and checks its options', async () => {
  const page = await open(SCRIPT)
  expect(await processIn(page, '\n.a { @nothing() }')).toMatch(/^2: .*nothing/)
  expect(await processIn(page, '.a { px: 0 }', { shorthands: false })).toBe('.a { px: 0 }')
  expect(await processIn(page, '', { sead: 1 })).toContain('`seed`')
  expect(await processIn(page, '', { cacheDir: 'x' })).toContain('`cacheDir` has no meaning in a browser')
  expect(await processIn(page, '.a { mt: 0 }', { cacheDir: undefined, remote: undefined })).toBe(
    '.a { margin-top: 0 }'
  )
  expect(await processIn(page, '\nexec(_warn, "careful")', { strict: true })).toMatch(/^2: careful\n`strict`/)
})

test('exec() adds a sheet from text or a URL, and calls back', async () => {
  const page = await open(`${SCRIPT}<body><style>$gap: 3px;</style><p></p><b></b>`, {
    'b.fscss': 'b { px: $gap }'
  })
  const exec = request =>
    page.evaluate(
      given =>
        new Promise(resolve => {
          const onSuccess = style => resolve(style.textContent)
          window.xfscss.exec({ ...given, onSuccess, onError: error => resolve(`failed: ${error.message}`) })
        }),
      request
    )
  expect(await exec({ type: 'text', content: 'p { mt: $gap }' })).toBe('p { margin-top: 3px }')
  expect(await exec({ type: 'URL', content: 'b.fscss' })).toContain('padding-left: 3px')
  expect(await exec({ type: 'URL', content: 'no.fscss' })).toMatch(/^failed: .*404/)
  await expectStyle(page, 'p', 'margin-top', '3px')
  await expectStyle(page, 'b', 'padding-left', '3px')
  expect(await page.locator('link').count()).toBe(1)
})

test.each(['run', 'reboot'])('%s() fetches and compiles the page again', async name => {
  const html = `${SCRIPT}<link type="text/fscss" href="kit.fscss"><style>p { @pad() }</style><p></p><b style="@pad()">`
  const page = await open(html, { 'kit.fscss': '@define pad() { px: 1px }' })
  await expectStyle(page, 'b', 'padding-left', '1px')
  page.write('kit.fscss', '@define pad() { px: 2px }')
  await page.evaluate(method => window.xfscss[method](), name)
  for (const selector of ['p', 'b']) await expectStyle(page, selector, 'padding-left', '2px')
  expect(await page.locator('style').count()).toBe(2)
})

test('as a module it does nothing until it is called', async () => {
  const page = await open('<p style="px: 1px">')
  const states = await page.evaluate(`import('/browser.mjs').then(async ({ default: xfscss, process }) => {
    await process('')
    await new Promise(requestAnimationFrame)
    const before = document.querySelector('p').style.paddingLeft
    await xfscss.run()
    return [typeof window.xfscss, before, document.querySelector('p').style.paddingLeft]
  })`)
  expect(states).toEqual(['undefined', '', '1px'])
})

test('the page in the docs works as it stands', async () => {
  const [, html] = fs.readFileSync(path.join(ROOT, 'docs/browser.md'), 'utf8').match(/^```html\n(.*?)^```/ms)
  const page = await open(html, {
    'node_modules/postcss-fscss/dist/browser.js': fs.readFileSync(path.join(DIST, 'browser.js'))
  })
  await expectStyle(page, '.note', 'color', 'rgb(0, 128, 128)')
  await expectStyle(page, 'p:not(.note)', 'color', 'rgb(220, 20, 60)')
})
