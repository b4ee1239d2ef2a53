const { createProject } = require('../../support/project')
const { serve } = require('../../support/server')
const { inBothOrders, run } = require('./pipeline')

/** `'` stands for a backtick and `#{` for `${`, so that the cases can be read. */
const js = text => text.replaceAll("'", '`').replaceAll('#{', '${')
const tight = text => text.replace(/\s+/g, ' ').trim()
const SYNTAX = 'postcss-styled-syntax'

function compileJs(code, files, options = { remote: false }) {
  const from = createProject(files).path('a.js')
  return run([['postcss-fscss', options]], js(code), { from, syntax: SYNTAX })
}

test('a file with no FSCSS comes out as it went in', async () => {
  const css = js(String.raw`const A = styled.div'
    color: #{p => (p.on ? "red" : '#{p.a}}')};
    #{mixin};
    #{other}
    width: #{({ $w }) => count($w) + num(3)}px;
    #{Button}:hover & { top: #{x.replace(/["}]/g, "")}; #{last} }
    #{prop}: 1px; margin-#{side}: -#{n}px;
    content: "\\201C #{t} \n"; background: url(#{image});
    @media #{query} { &-b { top: 0 } }
  '
  const B = css'', C = css'#{a}#{b} top: 0'`)
  const same = { css, warnings: [] }
  expect(await inBothOrders([], css, { from: 'a.js', syntax: SYNTAX })).toEqual([same, same])
})

test.each([
  ['w: #{p => count(p.$n)}px;', 'width: #{p => count(p.$n)}px;'],
  ['$gap: 4px; #{base}; top: $gap; #{last}', '#{base}; top: 4px; #{last}'],
  ['@arr n[1, 2]; #{base}\n top: @arr.n[2]px;', '#{base} top: 2px;'],
  ['@define t(v) { top: @use(v); } #{base}\n @t(#{a ? 1 : 2});', '#{base} top: #{a ? 1 : 2};'],
  ['$a: 0; #{B} & { w: $a; #{inner}; } &-x { top: $a; }', '#{B} & { width: 0; #{inner}; } &-x { top: 0; }'],
  [
    "w: 0; #{a && css'h: 0;'}\n w: 1px; #{b && css'h: 1px;'}",
    "width: 0; #{a && css'height: 0;'} width: 1px; #{b && css'height: 1px;'}"
  ],
  ["#{a && css'h: 0;'}\n #{b}\n w: 0;", "#{a && css'height: 0;'}/**/ #{b} width: 0;"],
  [String.raw`w: 0; content: "\\201C \' \u00e9";`, String.raw`width: 0; content: "\\201C \' \u00e9";`]
])('%j', async (template, expected) => {
  const { css, ...rest } = await compileJs(`const A = styled.a' ${template} '`)
  expect({ css: css && tight(css), ...rest }).toEqual({
    css: js(`const A = styled.a' ${expected} '`),
    warnings: []
  })
})

test('a module’s text stays text in the literal, from a cold cache too', async () => {
  const content = js(String.raw`"\201C ' #{run()}"`)
  const server = await serve({ '/kit.fscss': `@define quote() { content: ${content}; }` })
  const template = `css'@import((quote) from "${server.url}/kit.fscss"); @quote();'`
  const options = { cacheDir: createProject().path('cache') }
  const { css } = await compileJs(`[css'top: 0;', ${template}]`, {}, options)
  const values = new Function('css', `return ${css}`)((texts, ...expressions) => [
    texts[0].trim(),
    expressions
  ])
  expect(values).toEqual([
    ['top: 0;', []],
    [`content: ${content};`, []]
  ])
})

test('FSCSS that needs the value of JavaScript is a warning or an error, at its line in the file', async () => {
  expect(await compileJs("\nconst A = css' $a: 1; @if #{on} == $a { top: 0; }'")).toEqual({
    css: expect.any(String),
    warnings: [expect.stringContaining(js('2: `#{on}` is not in the output'))]
  })
  expect((await compileJs("\nconst A = css'#{long\n.name}; top: num(#{n} + 1);'")).error).toMatch(
    /a\.js:3:\d+: Expected a number but found `\$\{n\} \+ 1`/
  )
})
