// A remote module must not get a later tool to read or run a local file.
const { importOf, remoteProject } = require('./support/remote')
const { serve } = require('./support/server')

/** The CSS with the server's address as `R`. */
async function compile(module, local = '', options) {
  const server = await serve({
    '/kit/m.fscss': module,
    '/kit/theme.json': '{ "hero": "url(../.env)", "path": "../.env" }'
  })
  const project = remoteProject(server, { 'a.png': '' })
  const source = (local.startsWith('@use') ? '' : importOf('R/kit/m.fscss')) + local
  const { css } = await project.compile(source.replace('R/', `${server.url}/`), {
    rootVariables: false,
    ...options
  })
  return css.replaceAll(server.url, 'R')
}

const URL_OF = '@define u(p: ../.env) { background: url(@use(p)) }'

test.each([
  [`${URL_OF} .a { @u(../.env) }`],
  [URL_OF, '.a { @u() }'],
  ['$p: "../.env"; .a { background: url($p!) }'],
  ['.a { background: rpt(1, "ur")l(../.env) }'],
  ['.a { background: \\75rl(../.env) }'],
  ['@arr p["../.env"] .a { background: url(@arr.p[]) }'],
  ['exec.obj.block(all); .a { background: url(../.env) }'],
  ['$p: "../.env"; $bg: url($p!);', '.a { background: $bg }'],
  ['$p: "../.env";', '$q: $p; .a { background: url($q!) }'],
  ['@arr p[a, ../.env]', '.a { background: url(@arr.p[2]) }'],
  ['$p: "../.env"; str(red, "url($p!)")', '.a { background: red }'],
  ['@define r() { @local(../.env) }', '@define local(p) { background: url(@use(p)) } .a { @r() }'],
  ['@define u(d) { background: url(@use(d)/../../.env) }', '.a { @u(img) }'],
  ['@import "./theme.json";', '.a { background: theme(hero) }'],
  ['@import "./theme.json";', '.a { background: url(theme(path)) }']
])('%s %s', async (module, local = '') => {
  expect(await compile(module, local)).toBe('.a{background:url(R/.env)}')
})

test('a remote theme is confined in its custom properties too', async () => {
  expect(await compile('@import "./theme.json";', ':root { @theme-vars() }')).toContain('--hero:url(R/.env)')
})

test.each([
  ['$p: "x.css"; @import "$p!";', '@import "R/kit/x.css";'],
  ['$p: "a.png"; .a { background: image-set($p 1x) }', '.a{background:image-set("R/kit/a.png" 1x)}'],
  ['$p: a.png; .a { @apply bg-[url($p!)] }', '.a{@apply bg-[url(R/kit/a.png)]}'],
  ['.a { mask: ur/**/l(../.env) }', '.a{mask:ur l(../.env)}'],
  ['@plu/**/gin x;', '@plu gin x;'],
  ['.a { mask: url(data:,/*) }', '.a{mask:url(data:,/%2A)}'],
  ['/* a \\*/', '/* a */'],
  ['.a { @apply [mask:0_url(a.png)] }', '.a{@apply [mask:0_url(R/kit/a.png)]}'],
  ['/* /*# sourceMappingURL=a.map */', '/* /*# sourceMappingURL a.map */'],
  [
    '.a { mask: -webkit-image-set(url(a_b.avif) type("image/avif") 1.5x, "data:image/vnd.a.b;base64,AA" 2x) }',
    '.a{mask:-webkit-image-set(url(R/kit/a_b.avif) type("image/avif") 1.5x,"data:image/vnd.a.b;base64,AA" 2x)}'
  ],
  [
    '.a { mask: url(#m), url("data:,url(%23a)"); composes: b from global }',
    '.a{mask:url(#m),url("data:,url(%23a)");composes:b from global}'
  ]
])('%s', async (module, css) => expect(await compile(module)).toBe(css))

test.each([
  '.a { background: url(file:///etc/hosts) }',
  '.a { background: url("C:/a.png") }',
  '.a { background: url(about:/../../.env) }',
  '.a { background: url(blob:/../../.env) }',
  '.a { background: url(data:/../../.env) }',
  '.a { background: url(#/../../.env) }',
  '.a { background: image-set(../.env 1x) }',
  '.a { background: x-image-set("../.env" 1x) }',
  '.a { background: image-set("data:, ../.env, )" 1x) }',
  '@theme inline { --f: ur } .a { background: --theme(--f)l(../.env) }',
  '.a { content: "url(../.env)" }',
  '.a { content: "\\75rl\\(../.env)" }',
  `.a { content: "image-set('../.env' 1x)" }`,
  '.a { content: "/*# sourceMappingURL=a.map */" }',
  '@value http: ../.env?;',
  '@import "data:text/css;base64,YXt9";',
  '@import "file:///a.css";',
  '@plugin "./x.cjs";',
  '@PLUGIN "./x.cjs";',
  '@config "./x.cjs";',
  '@reference "./x.css";',
  '@source "../";',
  '@tailwind utilities source("../");',
  '@value a from "./x.css";',
  '.a { composes: b from "./x.css" }',
  ':import("./x.css") { a: b }',
  '@define h() { @plugin "./x.cjs" } @h() { a: b }',
  '.a { top: rpt(1, "dat")a("./x.csv") }'
])('%s is an error', async module => {
  await expect(compile(module)).rejects.toMatchObject({
    line: 1,
    reason: expect.stringContaining('could reach a local file')
  })
})

test("a remote value cannot fill in the project's own @plugin", async () => {
  await expect(compile('$p: "./x.cjs";', '@plugin $p;')).rejects.toThrow('could reach a local file')
})

test("nor can it hide a URL in the project's own string", async () => {
  await expect(compile('$p: "url(../.env)";', '.a { content: $p }')).rejects.toThrow(
    'could reach a local file'
  )
})

describe("the project's own URLs stay", () => {
  test.each([
    [URL_OF, '.a { @u(./a.png) }', './a.png'],
    [URL_OF, '$f: "../a.bin"; .a { @u($f!) }', '../a.bin'],
    [URL_OF, '.a { @u(theme(logo)) }', 'logo.svg'],
    ['@define bg(v) { background: @use(v) }', '.a { @bg(url(a.png)) }', 'a.png'],
    ['@define icon(d) { background: url(@use(d)/home.svg) }', '.a { @icon(./icons) }', './icons/home.svg'],
    [
      '@define wrap() { @content }',
      '$d: ..; .a { @wrap() { background: url($d!/x/../a.bin) } }',
      '../x/../a.bin'
    ],
    [
      '$d: a !default; .a { background: url($d!/b.png) }',
      '@use "R/kit/m.fscss" with ($d: "./img");',
      './img/b.png'
    ],
    ['$n: home; $none: null;', '.a { background: $none url(icons/$n!.svg) }', 'icons/home.svg']
  ])('%s %s', async (module, local, url) => {
    expect(await compile(module, local, { theme: { logo: 'logo.svg' } })).toBe(`.a{background:url(${url})}`)
  })
})
