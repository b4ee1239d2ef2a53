const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const fc = require('fast-check')
const { customSyntax } = require('postcss-fscss/stylelint')
const syntax = require('postcss-fscss/syntax')
const { HELPERS, soup, validCss } = require('./hardening/arbitraries')
const { untidySheet } = require('./hardening/untidy')
const { assertSameCss } = require('./support/formatter')
const { run } = require('./support/language')
const { lint, STANDARD } = require('./support/linter')
const { createProject } = require('./support/project')
const { compilerFor, sheets } = require('./support/sheets')

const sampling = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 40) }
const job = (code, fix = false) => ({ code, codeFilename: 'in.fscss', fix })
const places = ({ problems }) => problems.map(({ rule, line, column }) => `${rule} ${line}:${column}`)

/** These are about taste, and hold for the CSS in a sheet as for any other. */
const TASTE =
  /empty-line-before|single-line-max|-notation$|-pattern$|-quotes$|descending-specificity|duplicate-selectors|hex-length/
/** Their fixes respell CSS, so the result could not be compared with the original. */
const RESPELLING = [
  'alpha-value-notation',
  'color-function-alias-notation',
  'color-function-notation',
  'color-hex-length',
  'function-url-quotes',
  'import-notation',
  'keyframe-selector-notation',
  'media-feature-range-notation'
]

test('the sheets of the manual and the repository get no false report, and the same CSS after a fix', async () => {
  const own = sheets.filter(({ text }) => !/@(?:apply|theme\b[^-]|reference)/.test(text))
  const rules = Object.fromEntries(RESPELLING.map(name => [name, null]))
  const outcomes = lint(
    own.map(({ text }) => job(text, true)),
    { ...STANDARD, rules }
  )
  const reports = outcomes.flatMap(({ problems }, index) =>
    problems.filter(({ rule }) => !TASTE.test(rule)).map(({ text }) => `${own[index].name}: ${text}`)
  )
  expect(reports).toEqual([])
  for (const [index, { code }] of outcomes.entries()) {
    if (code !== own[index].text) await assertSameCss(code, own[index].text, compilerFor(own[index]))
  }
})

test('reports real mistakes at their places', () => {
  const cases = [
    ['@define a(b) {`\n  colr: @use(b);\n`}', 'property-no-unknown 2:3'],
    ['@each $a in 1, 2 {\n  .a-$a { color: #ggg; }\n}', 'declaration-property-value-no-unknown 2:18'],
    ['a { fs: red; }', 'declaration-property-value-no-unknown 1:9'],
    ['a {\n  margin-top: $a;\n  m: 0;\n}', 'declaration-block-no-shorthand-property-overrides 3:3'],
    ['a {\n  @b()\n  top: 0;\n  top: 0;\n}', 'declaration-block-no-duplicate-properties 3:3'],
    ['.a {\n  &--b:hovr { top: 0; }\n}', 'selector-pseudo-class-no-unknown 2:7'],
    ['@medai print {\n  a { top: $a; }\n}', 'at-rule-no-unknown 1:1'],
    ['@bp(small) {}', 'block-no-empty 1:12'],
    ['a {\n  @b(1\n}', 'CssSyntaxError 2:5'],
    [Buffer.from('a { content: "é" }', 'latin1').toString(), 'CssSyntaxError 1:15'],
    ['// stylelint-disable-next-line property-no-unknown\na { colr: $a; }']
  ]
  expect(lint(cases.map(([code]) => job(code))).map(places)).toEqual(cases.map(([, ...expected]) => expected))
})

test('a fix mends the CSS, and leaves the FSCSS alone', () => {
  const sides = values =>
    ['top', 'right', 'bottom', 'left'].map((side, index) => `${side}: ${values[index]};`)
  const rule = (...lines) => `a {\n  ${lines.join('\n  ')}\n}`
  const kept = [
    rule('color: theme(colors, brandDark);'),
    rule('color: rgba(#ffffff, 0.5);', 'background: rgba($tint, 0.5);'),
    rule('$Gap: 0px;', 'top: num($Gap + 0px);'),
    rule('color: #44ff00 copy(4, k);'),
    rule('anim: FadeIn 1s;', 'cols: [Full] 1fr;', 'fill: absolute;'),
    rule('top: 0;', 'left: 0;', 'top: $/maybe;'),
    rule(...sides(['$a', '$b', '$c', '$d'])),
    rule(...sides([0, 0, 0, 0]).toSpliced(1, 0, '@card()')),
    rule('margin: 0;', '@if $a { margin-top: 1px; }\n', 'margin-top: 0;'),
    'str(brandInk, "red")\na { color: brandInk; }',
    'empty {};\n.a-$b { top: 0; };',
    '@import "./a.fscss";\n@use "b";\n@obj Sizes { Small: 0px; }\n$(type: TEXT) { top: 0; }'
  ]
  const mended = [
    ['@define a() {`\n  .b { color: #FFFFFF }\n`}', '@define a() {`\n  .b { color: #FFF }\n`}'],
    [rule('@b(0px);', 'mt: 0px !important;'), rule('@b(0px);', 'mt: 0 !important;')],
    [rule('top: $a;', '@b()', ...sides([0, 0, 0, 0])), rule('top: $a;', '@b()', 'inset: 0;')]
  ]
  const cases = [...kept.map(code => [code, code]), ...mended]
  expect(lint(cases.map(([code]) => job(code, true)))).toEqual(
    cases.map(([, code]) => ({ code, problems: [] }))
  )
})

test('a fix keeps the CSS of any sheet', async () => {
  const texts = fc.sample(untidySheet, sampling)
  const rules = Object.fromEntries(
    ['color-hex-length', 'declaration-block-no-duplicate-properties'].map(name => [name, null])
  )
  const outcomes = lint(
    texts.map(text => job(text, true)),
    { ...STANDARD, rules }
  )
  expect(outcomes.some(({ code }, index) => code !== texts[index])).toBe(true)
  const cssOf = text => run(text, { libraries: { helpers: HELPERS } }).css
  for (const [index, { code }] of outcomes.entries()) await assertSameCss(code, texts[index], cssOf)
})

test('the syntax prints any sheet back as it was written', () => {
  const check = text => {
    let root
    try {
      root = customSyntax.parse(text, { from: 'in.fscss' })
    } catch (error) {
      fc.pre(error.name !== 'CssSyntaxError')
      throw error
    }
    // PostCSS adds a `;` between an at-rule and a comment that ends the file.
    const byPostcss = syntax.parse(text, { from: 'in.fscss' }).toString(syntax)
    expect([text, byPostcss]).toContain(root.toString(customSyntax))
  }
  fc.assert(fc.property(fc.oneof(soup, validCss, untidySheet), check), {
    ...sampling,
    numRuns: sampling.numRuns * 10
  })
})

test('a plain CSS file gets the reports that stylelint alone gives', () => {
  const charts = fs.readFileSync(require.resolve('charts.css/dist/charts.css'), 'utf8')
  const code = `${charts.slice(0, charts.indexOf('\n}\n', 10_000) + 3)}// a\nb { top: $c }`
  const plain = { code, codeFilename: 'in.css' }
  const [ours, alone] = lint([plain, { ...plain, config: { extends: 'stylelint-config-standard' } }])
  expect(places(alone).join()).toContain('no-invalid-double-slash-comments')
  expect(places(ours)).toEqual(places(alone))
})

test("stylelint's command fixes files, and knows the labels of the modules that they import", () => {
  const project = createProject({
    '.stylelintrc.json': JSON.stringify(STANDARD),
    'fscss.config.json': '{ "alias": { "~kit": "./kit" } }',
    'kit/index.fscss': '@import "./parts/*.fscss";\n',
    'kit/parts/labels.fscss': 'str(brandInk, "red")\nstr(fontSize, "font-size")\n',
    'a.fscss':
      '@import "~kit/index.fscss";\na {\n  color: brandInk;\n  fontSize: 1rem;\n  display: BLOCK;\n}\n'
  })
  fs.symlinkSync(path.join(__dirname, '../node_modules'), project.path('node_modules'), 'junction')
  const before = project.read('a.fscss')
  const bin = project.path('node_modules/stylelint/bin/stylelint.mjs')
  const outcome = spawnSync(process.execPath, [bin, '--fix', '**/*.fscss'], {
    cwd: project.root,
    encoding: 'utf8'
  })
  expect(outcome).toMatchObject({ status: 0, stderr: '' })
  expect(project.read('a.fscss')).toBe(before.replace('BLOCK', 'block'))
})
