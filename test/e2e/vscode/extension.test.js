// With SCREENSHOT set to a path, this also takes the README's picture.
const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { compile } = require('postcss-fscss')
const { createProject } = require('../../support/project')
const { sheets } = require('../../support/sheets')
const { npm, QUIETLY, ROOT } = require('../hosts/install')
const { launchChromium } = require('../support/chromium')
const { startCodeServer } = require('./code-server')

const EXTENSION = path.join(ROOT, 'packages/vscode')
const SETUP_MILLISECONDS = 600_000

beforeAll(() => {
  npm(['install', '--no-save', '--ignore-scripts', ...QUIETLY], EXTENSION)
  npm(['run', 'package'], EXTENSION)
}, SETUP_MILLISECONDS)

describe('the grammar', () => {
  const tokenize = texts =>
    JSON.parse(
      execFileSync(process.execPath, [path.join(__dirname, 'tokenize.mjs')], {
        input: JSON.stringify(texts),
        maxBuffer: 2 ** 28
      })
    )
  const scopesOf = (tokens, word) => tokens.find(([text]) => text === word)?.[1] ?? []

  test('names the parts of a sheet', () => {
    const cases = [
      [
        '@define card(bg: #111) {` a { top: 0 } `}',
        {
          card: 'entity.name.function',
          bg: 'variable.parameter',
          '#111': 'constant.other.color',
          top: 'support.type.property-name'
        }
      ],
      [
        'define card(a) {" b:hover { top: 0 } "}',
        { define: 'keyword', ':hover': 'entity.other.attribute-name.pseudo-class' }
      ],
      ['@define font() { "Inter", serif }', { '"Inter"': 'string' }],
      [
        'a { @card(1px) top: num(@arr.n!.sum * 2)em }',
        {
          '@card': 'entity.name.function',
          num: 'support.function',
          n: 'variable',
          sum: 'support.function',
          em: 'keyword.other.unit'
        }
      ],
      [
        '@each $key, $size in $sizes { &__title { @warn "a $key!"; } }',
        {
          '@each': 'keyword',
          in: 'keyword',
          __title: 'entity.other.attribute-name.class',
          '@warn': 'keyword',
          '$key!': 'variable'
        }
      ],
      ['@import((a as b) from st-core)', { '@import': 'keyword', as: 'keyword', from: 'keyword' }],
      [
        '@st-plot(.sales, "a.csv", y: {high, low}, format: "$,.0f")',
        { '.sales': 'entity.other.attribute-name.class', y: 'variable.parameter', '$,.0f': 'string' }
      ],
      [
        '@theme-vars(.dark, mode: (theme: dark))',
        { mode: 'variable.parameter', theme: 'variable.parameter' }
      ],
      [
        'STR(ink, "red") a { left| margin: 0; | %2(a, b [: 0;]) }',
        { STR: 'support.function', left: 'keyword', '%2': 'support.function' }
      ],
      ['a { top: url(//b.test/c) } // d', { b: 'string', '// d': 'comment' }]
    ]
    const actual = tokenize(cases.map(([text]) => ['fscss', text])).map((tokens, index) =>
      Object.entries(cases[index][1]).map(([word, scope]) => [
        word,
        scopesOf(tokens, word).at(-1)?.slice(0, scope.length)
      ])
    )
    expect(actual).toEqual(cases.map(([, expected]) => Object.entries(expected)))
  })

  test('is back at the top level after each sheet of the manual and the repository', () => {
    const ends = tokenize(sheets.map(({ text }) => ['fscss', `${text}\n.the-end {}`]))
    const astray = sheets.filter((_, index) => scopesOf(ends[index], '.the-end').length !== 2)
    expect(astray.map(({ name }) => name)).toEqual([])
  })

  test('takes the FSCSS in pages, components and Markdown, and nothing else', () => {
    const sheet = '@define card() { top: 0 }'
    const [plain, ...embedded] = tokenize([
      ['html', `<style>${sheet}</style>`],
      ['html', `<style type="text/fscss">${sheet}</style>\n<p>after</p>`],
      ['vue', `<style scoped lang="fscss">\n${sheet}\n</style>\n<p>after</p>`],
      ['markdown', `\`\`\`fscss\n${sheet}\n\`\`\`\n\nafter`]
    ])
    expect(JSON.stringify(plain)).not.toContain('fscss')
    for (const tokens of embedded) {
      expect(scopesOf(tokens, 'card').at(-1)).toBe('entity.name.function.fscss')
      expect(scopesOf(tokens, 'after').join()).toMatch(/^(?!.*fscss)./)
    }
  })
})

test('each snippet compiles with its defaults', async () => {
  const project = createProject({
    'kit.fscss': '',
    'theme.json': '{ "a": 1 }',
    'data.csv': 'month,sales\nMay,1\nJune,2\n'
  })
  for (const { body } of Object.values(require(path.join(EXTENSION, 'snippets.json')))) {
    const defaults = {}
    const text = [body]
      .flat()
      .join('\n')
      .replace(
        /\$\{(\d)(?::([^}]*)|\|([^,]*)[^}]*)\}/g,
        (_, stop, given, choice) => (defaults[stop] = given ?? choice)
      )
      .replace(/\$(\d)/g, (_, stop) => defaults[stop] ?? '')
      .replaceAll('\\$', '$')
    const { warnings } = await compile(text, { from: project.path('in.fscss'), remote: false })
    expect([text, warnings]).toEqual([text, []])
  }
})

describe('in VS Code', () => {
  const FILES = {
    'theme.json': '{ "colors": { "brand": "#4f7cff", "ink": "#1c2333" } }',
    'themes/script.cjs':
      "require('fs').writeFileSync(__dirname + '/ran.txt', ''); module.exports = { ink: '#123456' }",
    'scripted.fscss': '@import "./themes/script.cjs";\na { color: theme(ink); }',
    'site.fscss': `@import "./theme.json";

/// A padded surface.
@define card(pad: 1rem) {
  px: @use(pad);
  border: 1px solid theme(colors, brand);
}

@each $name, $gap in (small: 4px, large: 16px) {
  .gap-$name { gap: $gap; }
}

.note {
  &__title { color: theme(colors, inc); }
  @card(2rem)
}
`
  }
  let server, browser, page
  const sheet = () => page.locator('.editor-instance [data-uri$="site.fscss"]')
  const view = () => page.locator('.editor-instance [data-uri^="fscss-compiled:"] .view-lines')
  const word = text => sheet().locator('.view-line span span').getByText(text).first()
  const colourOf = text => word(text).evaluate(element => getComputedStyle(element).color)

  async function command(title) {
    await page.keyboard.press('F1')
    await page.locator('.quick-input-box input').fill(`>${title}`)
    await page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click()
  }

  /** A hover opens only when the pointer comes to rest, and the server may not be ready at the first try. */
  async function hover(text, expected) {
    const tip = page.locator('.monaco-hover:visible', { hasText: expected })
    for (let tries = 0; tries < 10 && !(await tip.isVisible()); tries++) {
      await page.mouse.move(0, 0)
      const { x, y, width, height } = await word(text).boundingBox()
      await page.mouse.move(x + width - 4, y + height / 2, { steps: 2 })
      await tip.waitFor({ timeout: 3000 }).catch(() => {})
    }
    return (await tip.innerText()).replace(/\s+/g, ' ')
  }

  beforeAll(async () => {
    server = await startCodeServer(path.join(EXTENSION, 'fscss.vsix'), FILES)
    browser = await launchChromium()
    const deviceScaleFactor = process.env.SCREENSHOT ? 2 : 1
    page = await browser.newPage({
      viewport: { width: 1060, height: 560 },
      deviceScaleFactor,
      serviceWorkers: 'block'
    })
    await page.route(
      url => url.hostname !== '127.0.0.1',
      route => route.abort()
    )
    await page.goto(server.url, { timeout: 120_000 })
    await page.getByRole('treeitem', { name: 'site.fscss' }).dblclick({ timeout: 120_000 })
    await sheet().locator('.squiggly-error').first().waitFor({ timeout: 120_000 })
    await page.keyboard.press('Control+B')
  }, SETUP_MILLISECONDS)

  afterAll(async () => {
    await browser?.close()
    await server?.stop()
  })

  test('a sheet is highlighted', async () => {
    await word(/^\s*@define\s*$/).waitFor()
    const colours = await Promise.all(['@define', '@card', 'padded', '$gap', 'solid'].map(colourOf))
    expect(new Set(colours).size).toBe(colours.length)
  })

  test('the real mistake is marked, and nothing else', async () => {
    expect(await hover(/inc$/, 'Did you mean')).toMatch(/inc.*Did you mean.*ink/)
    expect(await page.locator('[id="status.problems"] a').getAttribute('aria-label')).toBe('Errors: 1')
  })

  test('a hover over a call shows its CSS', async () => {
    await command('FSCSS: Show Compiled CSS')
    await view().getByText('does not build').waitFor()
    const text = await hover('@card', 'padding-left')
    expect(text).toContain('A padded surface.')
    expect(text).toContain('border: 1px solid #4f7cff')
    if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT })
  })

  test('a completion mends the mistake, and the compiled view follows', async () => {
    await page.mouse.move(0, 0)
    await word(/inc$/).dblclick()
    await page.keyboard.press('Backspace')
    await page.keyboard.press('Control+Space')
    await page.locator('.suggest-widget .monaco-list-row', { hasText: '#1c2333' }).click()
    await view().getByText('#1c2333').waitFor()
    expect(await view().innerText()).not.toMatch(/does.not.build/)
    await sheet().locator('.squiggly-error').waitFor({ state: 'detached' })
  })

  test('Format Document lays the sheet out', async () => {
    await command('Format Document')
    await sheet()
      .locator('.view-line')
      .getByText(/^\s*gap:\s\$gap;$/)
      .waitFor()
  })

  test('a theme that is a script runs only once the workspace is trusted', async () => {
    const hasRun = () => fs.existsSync(path.join(server.folder, 'themes/ran.txt'))
    await page.keyboard.press('Control+B')
    await page.getByRole('treeitem', { name: 'scripted.fscss' }).dblclick()
    await page.locator('.tab.active', { hasText: 'scripted.fscss' }).waitFor()
    await command('FSCSS: Show Compiled CSS')
    const scripted = page.locator('[data-uri*="scripted.compiled.css"] .view-lines')
    await scripted.waitFor()
    expect(hasRun()).toBe(false)

    await command('Workspaces: Manage Workspace Trust')
    await page
      .getByRole('button', { name: /^Trust/ })
      .first()
      .click()
    await page.locator('[id="status.workspaceTrust"]').waitFor({ state: 'detached' })
    await page.keyboard.press('Escape')
    await scripted.getByText('#123456').waitFor()
    expect(hasRun()).toBe(true)
  })
})
