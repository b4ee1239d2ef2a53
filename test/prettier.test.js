const { spawnSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const prettier = require('prettier/standalone')
const plugin = require('postcss-fscss/prettier')
const { format, formatChecked, formatCss } = require('./support/formatter')
const { createProject } = require('./support/project')
const { compilerFor, sheets } = require('./support/sheets')

const lines = (...texts) => `${texts.join('\n')}\n`

describe('keeps the CSS and the comments, and is stable', () => {
  test.each(sheets.map(sheet => [sheet.name, sheet]))('%s', async (_, sheet) => {
    await formatChecked(sheet.text, compilerFor(sheet))
  })
})

describe('layout', () => {
  test.each([
    [
      '@define card( bg:#111,pad: 2px ){`.a{color:@use(bg);@b( 1,2 )}`}',
      lines(
        '@define card(bg:#111, pad: 2px) {`',
        '  .a {',
        '    color: @use(bg);',
        '    @b(1, 2)',
        '  }',
        '`}'
      )
    ],
    ['@arr  n [ 1,2,3, ];$a:1px', lines('@arr n[1, 2, 3];', '$a: 1px;')],
    ['@import( (a,b as c)from "x" )', lines('@import((a, b as c) from "x")')],
    [
      '$m:(\na:1, // one\nb:(c:2,d:3))!default;',
      lines('$m: (', '  a: 1, // one', '  b: (c: 2, d: 3)', ') !default;')
    ],
    ['@if $a{top:0}\n@else{top:1px}', lines('@if $a {', '  top: 0;', '} @else {', '  top: 1px;', '}')],
    [
      '@each $k,$v  in $m{.a-$k{&__B{top:$v}}}',
      lines('@each $k, $v in $m {', '  .a-$k {', '    &__B {', '      top: $v;', '    }', '  }', '}')
    ],
    [
      'define a(b){@warn  "B";top:0;@error "c"}',
      lines('define a(b) {', '  @warn "B";', '  top: 0;', '  @error "c";', '}')
    ],
    ["Re(a,'B') .a{COLOR:#FFF}", lines("Re(a,'B')", '.a {', '  color: #fff;', '}')],
    ['@theme-vars(.dark,mode: (theme: dark))', lines('@theme-vars(.dark, mode: (theme: dark))')],
    [
      '@st-plot(.weather, "./weather.csv", x: month, y: {high, low}, mark: column, format: "$,.0f")',
      lines(
        '@st-plot(',
        '  .weather,',
        '  "./weather.csv",',
        '  x: month,',
        '  y: {high, low},',
        '  mark: column,',
        '  format: "$,.0f"',
        ')'
      )
    ],
    ['a{top:0}{}', lines('a {', '  top: 0;', '}', '{', '}')],
    [
      '/* prettier-ignore */\n@arr a[1,  2]\n@arr b[1,  2]',
      lines('/* prettier-ignore */', '@arr a[1,  2]', '@arr b[1, 2]')
    ],
    ['', '']
  ])('%j', async (source, expected) => {
    expect(await format(source)).toBe(expected)
  })

  test("follows Prettier's options", async () => {
    const options = {
      useTabs: true,
      singleQuote: true,
      endOfLine: 'crlf',
      printWidth: 20,
      insertPragma: true
    }
    expect(await format('a{content:"x";/* a\nb */@call(first, second)}', options)).toBe(
      "/** @format */\n\na {\n\tcontent: 'x'; /* a\nb */\n\t@call(\n\t\tfirst,\n\t\tsecond\n\t)\n}\n".replaceAll(
        '\n',
        '\r\n'
      )
    )
  })

  test('keeps the cursor in its word', async () => {
    const options = { parser: 'fscss', plugins: [plugin], cursorOffset: '$a:1;b{@ca'.length }
    const { formatted, cursorOffset } = await prettier.formatWithCursor('$a:1;b{@card()}', options)
    expect(formatted.slice(cursorOffset)).toBe('rd()\n}\n')
  })

  test('the plain CSS in a sheet looks as it does in a CSS file', async () => {
    const css = fs.readFileSync(require.resolve('charts.css/dist/charts.min.css'), 'utf8')
    expect(await format(`$a: 1;\n${css}`)).toBe(`$a: 1;\n${await formatCss(css)}`)
  })
})

test.each([
  ['a {\n  @card(1\n}', 'Unclosed bracket (2:8)'],
  ['@define a() {\n  top: 0', 'Unclosed block (1:1)'],
  [Buffer.from('a { content: "é" }', 'latin1').toString(), /not in UTF-8.*\(1:15\)/],
  ['a{'.repeat(300) + '}'.repeat(300), 'Blocks nest more than 200 deep here. (1:401)']
])('refuses what it cannot read %#', async (source, message) => {
  await expect(format(source)).rejects.toThrow(message)
})

test("Prettier's command formats sheets, also in other files, and leaves a broken one as it is", () => {
  const plain = '.a{color:RED;@apply p-4}'
  const broken = '.a {\n  @card(1\n}'
  const project = createProject({
    '.prettierrc': '{ "plugins": ["postcss-fscss/prettier"] }',
    'a.fscss': '.a{top:num(1+1)px}',
    'b.css': '@define a(p){top:@use(p)}',
    'plain.css': plain,
    'broken.fscss': broken,
    'c.vue': '<style lang="fscss">.a{@b(1,2)}</style>',
    'd.md': '```fscss\n.a{@b(1,2)}\n```'
  })
  fs.mkdirSync(project.path('node_modules'))
  fs.symlinkSync(path.join(__dirname, '..'), project.path('node_modules/postcss-fscss'), 'junction')
  const bin = require.resolve('prettier/bin/prettier.cjs')
  const { status, stderr } = spawnSync(process.execPath, [bin, '--write', '--no-color', '.'], {
    cwd: project.root,
    encoding: 'utf8'
  })
  expect(stderr).toContain('broken.fscss: SyntaxError: Unclosed bracket (2:8)')
  expect(status).toBe(2)
  expect(project.read('broken.fscss')).toBe(broken)
  expect(project.read('a.fscss')).toBe(lines('.a {', '  top: num(1+1)px;', '}'))
  expect(project.read('b.css')).toBe(lines('@define a(p) {', '  top: @use(p);', '}'))
  expect(project.read('plain.css')).toBe(lines('.a {', '  color: RED;', '  @apply p-4;', '}'))
  expect(project.read('c.vue')).toBe(lines('<style lang="fscss">', '.a {', '  @b(1, 2)', '}', '</style>'))
  expect(project.read('d.md')).toBe(lines('```fscss', '.a {', '  @b(1, 2)', '}', '```'))
})
