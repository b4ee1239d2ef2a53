const { testCases } = require('./support/language')

const TOP = '@define t(v: 0) { top: @use(v); }'
const RULE = '@define r(s) {` @use(s) { top: 0 } `}'

testCases('ground rules', [
  [`${TOP} ${RULE} @r(.a);;@r(.b) ; .x{@t();left:0;@t(1)}`, '.a{top:0}.b{top:0}.x{top:0;left:0;top:1}'],
  [`${RULE};\n@arr n[1];\nstr(k, "x");\n@fun(g){a:1};\n@event e(){el{return:1}};\n.a{top:0}`, '.a{top:0}'],
  [`${RULE} @r(.a)@r(.b).c{left:0}`, '.a{top:0}.b{top:0}.c{left:0}'],
  [`${RULE} @r(.a)\n[hidden] { left: 0 }`, '.a{top:0}[hidden]{left:0}'],
  [`${RULE} @r(.a)\n:root { left: 0 }`, '.a{top:0}:root{left:0}'],
  [`${RULE} @r(.a)\n* { left: 0 }`, '.a{top:0}*{left:0}'],
  [`${RULE} @r(.a)\n@media print { @r(.b) }`, '.a{top:0}@media print{.b{top:0}}'],
  [`${TOP} .a { @t()\n &:hover { @t(1) }\n --x: 1 }`, '.a{top:0;&:hover{top:1}--x:1}'],
  [
    "@define f(\n a: 1, /* x, y */\n b: 2, // it's (b\n) { inset: @use(a) @use(b) } .a { @f() }",
    '.a{inset:1 2}'
  ],
  [`${TOP} .a { @t(\n // why, not\n 4px /* ) */,\n) }`, '.a{top:4px}'],
  ['@arr n[\n a, // one, two\n /* ] */ b,\n] .a { --n: @arr.n!.list }', '.a{--n:a,b}'],
  ['@arr n[f(a, b), [c, d], "e, f"] .a { order: @arr.n[1] @arr.n!.last }', '.a{order:f(a,b) "e, f"}'],
  ['@define 卡片(颜色: red) { color: @use(颜色) } .a { @卡片() }', '.a{color:red}'],
  ['@arr цвета[red] .a { $größe: 1px; border: $größe @arr.цвета[1] }', '.a{border:1px red}'],
  ['@define 3d(1st) { top: @use(1st) } @arr 2x[4] .a { $9: 1; @3d(@arr.2x[$9]) }', '.a{top:4}'],
  ['@define a() { top: 1 } @define A() { top: 2 } .a { @a() @A() }', '.a{top:1;top:2}'],
  ['.a { top: 0 /* num(1/0) $/x! @arr.n[] */ } /* str(top, "left") */', '.a{top:0}'],
  ['// a { \n.a { // "\n top: 0; // }\n}\n// end', '.a{top:0}'],
  ['.a {\n background: url(//x.test/a.png); // note\n}', '.a{background:url(//x.test/a.png)}'],
  [
    '@define b(u) { background: url(@use(u)) } .a { @b(https://x.test/a.png) }',
    '.a{background:url(https://x.test/a.png)}'
  ],
  [
    '@arr u[url(//x.test/a), https://x.test/b] .a { --u: @arr.u!.list }',
    '.a{--u:url(//x.test/a),https://x.test/b}'
  ],
  ["@define a() {`\n // don't\n .a { top: 0 }\n`} @a()", '.a{top:0}'],
  ['@define a() {"\n /* say "hi" */\n .a { top: 0 }\n"} @a()', '.a{top:0}'],
  ['\uFEFF@define a() { top: 0 } .a { @a() }', '.a{top:0}']
])

testCases('strings and url()', [
  ['.a { $x: 1; content: "$5 $x $x! $y! $/x" }', '.a{content:"$5 $x 1 $y! $/x"}'],
  [
    '.a { content: "me@arr.com @fun.x.y @event.z() @ext.w @obj.o" }',
    '.a{content:"me@arr.com @fun.x.y @event.z() @ext.w @obj.o"}'
  ],
  [
    `${TOP} .a { content: "@t() count(2) length('a') copy(1, k) %2(a[b]) $(a)" }`,
    `.a{content:"@t() count(2) length('a') copy(1, k) %2(a[b]) $(a)"}`
  ],
  ['.a { content: "num(1 + 1) rpt(2, \'x\') @random([z])" }', '.a{content:"2 xx z"}'],
  ['.a { content: "enum(1)" }', '.a{content:"enum(1)"}'],
  [".a { $q: \"a 'b'\"; content: '<$q!>' }", ".a{content:'<a \\'b\\'>'}"],
  ['@arr n["a", \'b"c\'] .a { content: "@arr.n[1]@arr.n[2]" }', '.a{content:"ab\\"c"}'],
  ['@fun(g) { k: "v" } .a { content: "[@fun.g.k.value]" }', '.a{content:"[v]"}'],
  ['@event e(a) { el { return: "r" } } .a { content: "[@event.e(1)]" }', '.a{content:"[r]"}'],
  [
    '.a { $d: "img"; background: url($d!/a.png), url("$d!/b.png"), url($e/c.png) }',
    '.a{background:url(img/a.png),url("img/b.png"),url($e/c.png)}'
  ],
  [
    '@arr n[a, b] .i@arr.n[] { background: url(i/@arr.n[].png) }',
    '.i1{background:url(i/a.png)}.i2{background:url(i/b.png)}'
  ],
  ['.a { background: url(a@2x.png), url(i/num(1+1).png) }', '.a{background:url(a@2x.png),url(i/2.png)}'],
  [
    '@define i(c) { content: "@use(c)" } .a { @i("\\f101") @i(\\f102) }',
    '.a{content:"\\f101";content:"\\f102"}'
  ],
  ['@define i(c) { content: "@use(c)" } .a { $x: 1; @i("$x costs $5") }', '.a{content:"$x costs $5"}'],
  ['@define i(c) { [a="@use(c)"] { top: 0 } } @i("x y")', '[a="x y"]{top:0}'],
  [
    '@define i(c) { content: "<@use(c)>" } @define o(c) { @i(@use(c)) } .a { @o(\'"\') }',
    '.a{content:"<\\">"}'
  ]
])

testCases('bodies', [
  ['@define idle() { @unknown() top: @use(typo) } .b { top: 0 }', '.b{top:0}'],
  ['@define a() {" b::before { content: ""; } "} @a()', 'b::before{content:""}'],
  ['@define f() { "Inter", serif } .a { ff: @f() }', '.a{font-family:"Inter",serif}'],
  ...['', '`', '"', "'"].flatMap(q => [
    [
      `@define a(v) {${q} top: @use(v); b { left: 0 } @media print { w: num(1+1) } ${q}} .a { @a(1) }`,
      '.a{top:1;b{left:0}@media print{width:2}}'
    ],
    [
      `@define a(v)\n{\n${q}\n.a{content:"x";quotes:'y' "@use(v)"}\n${q}\n}\n@a(z)`,
      '.a{content:"x";quotes:\'y\' "z"}'
    ],
    [`@define a(v)\${${q}top:@use(v)${q}}.a{@a(1)}`, '.a{top:1}'],
    [`@define a {${q}${q}} .a { @a() top: 0 }`, '.a{top:0}'],
    [`@define d(n) {${q} num(@use(n) * 2)px ${q}} .a { top: @d(2) }`, '.a{top:4px}'],
    [`@define p() {${q}@media (width < 9px)${q}} @p() { .a { top: 0 } }`, '@media (width < 9px){.a{top:0}}']
  ]),
  ['@define a (v : 1) { top : @use( v ) ; } .a { @a( 2 ) @a( ) }', '.a{top:2;top:1}'],
  ['@define a() { @define b() { top: 1 } } @a() .a { @b() }', '.a{top:1}'],
  [
    '@define make(n, v) {` @define @use(n)(w) { inset: @use(v) @use(w) } `} @make(x, 1) .a { @x(2) }',
    '.a{inset:1 2}'
  ],
  ['.a { @define b() { top: 1 } @b() }', '.a{top:1}'],
  [
    '@define f() { @font-face { font-family: A; src: url(a.woff) } } @f()',
    '@font-face{font-family:A;src:url(a.woff)}'
  ],
  [
    '@define k(n) {` @keyframes @use(n) { from { op: 0 } 50%, to { op: 1 } } `} @k(x)',
    '@keyframes x{from{opacity:0}50%,to{opacity:1}}'
  ],
  ['@define v() { --a: 1; --b: { c: d }; --e: ; } :root { @v() }', ':root{--a:1;--b:{ c: d };--e: ;}'],
  ['@define screen(v) { top: @use(v) } .a { @screen(1) }', '.a{top:1}'],
  [
    '@define container(v) { top: @use(v) } .a { @container(1) } @container (width > 1px) { b { top: 0 } }',
    '.a{top:1}@container (width > 1px){b{top:0}}'
  ]
])

testCases('arguments', [
  ['@define a(t) { g(.n, "b { content: @use(t) }") } @a("x")', '.n b{content:"x"}'],
  ['@define a(t) { inline("x { content: @use(t); }") } .a { @a("x") }', '.a{content:"x"}'],
  ['@define a(p) { b { @use(p) } } @a({ color: red; top: 0 })', 'b{color:red;top:0}'],
  ['@define a(p) { @use(p) } @define b() { top: 0 } .a { @a(@b()) }', '.a{top:0}'],
  ['@define a(p) { top: @use(p)!.first @use(p)[2] } @arr n[5, 6] .a { @a(@arr.n) }', '.a{top:5 6}'],
  [
    '@define a(p) { @use(p): 1; margin-@use(p): 2; --@use(p): 3; @use(p)-x: 4 } .a { @a(top) }',
    '.a{top:1;margin-top:2;--top:3;top-x:4}'
  ],
  ['@define a(p) { @use(p): 1px } .a { @a(px) }', '.a{padding-left:1px;padding-right:1px}'],
  ['@define a(s) { @use(s)::before, @use(s):hover > b { top: 0 } } @a(.x)', '.x::before,.x:hover > b{top:0}'],
  [
    '@define a(s) { @use(s):hover { top: 0 } .@use(s)-b, #@use(s) { top: 1 } } @a(x)',
    'x:hover{top:0}.x-b,#x{top:1}'
  ],
  [
    '@define a(q) { @media @use(q) { b { top: 0 } } } @a((min-width: 1px) and (hover))',
    '@media (min-width: 1px) and (hover){b{top:0}}'
  ],
  ['@define a(d) { @use(d); left: 0 } .a { @a(top:1px) }', '.a{top:1px;left:0}'],
  [`${TOP} .a { @t(1px !important) }`, '.a{top:1px!important}'],
  [
    '@define a(v) { px: @use(v) } .a { @a(1px !important) }',
    '.a{padding-left:1px!important;padding-right:1px!important}'
  ],
  [
    '@define a(x: 1, y: num(@use(x) * 2)) { inset: @use(x) @use(y) } .a { @a() @a(3) @a(, 5) @a(y: 7, x: 8) }',
    '.a{inset:1 2;inset:3 6;inset:1 5;inset:8 7}'
  ],
  ['@define a(x:) { top: 1@use(x) } .a { @a() }', '.a{top:1}'],
  ['@define r(a) { @use(a) { top: 0 } } @r(a:hover) @r(a: b)', 'a:hover{top:0}b{top:0}'],
  ['@define r(s: a:hover) { @use(s) { top: 0 } } @r() @r(:root)', 'a:hover{top:0}:root{top:0}'],
  ['@define r(s::root) { @use(s) { top: 0 } } @r()', ':root{top:0}'],
  [
    '@define f(v: {a, b}) { font-family: @use(v) } .a { @f() @f({"c", d}) @f(v: {e, f}) }',
    '.a{font-family:a,b;font-family:"c",d;font-family:e,f}'
  ],
  [
    '@define f(...r) { transition: @use(r) } @define g(...r) { @f(@use(r)) } .a { @g(a 1s, b 2s) }',
    '.a{transition:a 1s,b 2s}'
  ],
  [
    '@define f(...r) { @arr n[@use(r)] order: @arr.n!.length } .a { @f(a, b, c) @f() }',
    '.a{order:3;order:0}'
  ],
  [`${TOP} @define o(v) { @t(@use(v)) } .a { @o(f(1, 2)) @o("a, b") }`, '.a{top:f(1,2);top:"a, b"}'],
  [
    '@define i(a, b) { inset: @use(a) @use(b) } @define o(a, b) { @i(@use(b), @use(a)) } .a { @o(1, 2) }',
    '.a{inset:2 1}'
  ],
  ['@define a(c, color) { top: @use(c) @use(color) } .a { @a($&, $$) }', '.a{top:$& $$}'],
  ['@define a(n) { top: num(@use(n) * 2) } .a { @a(1 + 2) }', '.a{top:5}'],
  ['@define a(p) { $@use(p): 4; top: $@use(p)! } .a { @a(k) }', '.a{top:4}'],
  [
    '@define a(constructor, __proto__) { top: @use(constructor) @use(__proto__) } .a { @a(1, 2) toString: $valueOf }',
    '.a{top:1 2;toString:var(--valueOf)}'
  ]
])

testCases('places of a call', [
  [
    '@define d(n) { num(@use(n) * 2) } .a { top: calc(@d(@d(1)) * 1px); left: @d(2)px; --x: @d(3) }',
    '.a{top:calc(4 * 1px);left:4px;--x:6}'
  ],
  ['@define c() { red; } .a { border: 1px @c() solid }', '.a{border:1px red solid}'],
  [
    '@define c(a) { rgba(0, 0, 0, @use(a)) } .a { color: @c(.5) !important }',
    '.a{color:rgba(0,0,0,.5)!important}'
  ],
  ['@define s() { 0 1px red, 0 2px blue } .a { shadow: @s() }', '.a{box-shadow:0 1px red,0 2px blue}'],
  ['@define w() { 9px } @media (min-width: @w()) { a { top: 0 } }', '@media (min-width: 9px){a{top:0}}'],
  ['@define w() { 9px } @arr n[@w(), 2] .a { $v: @w(); inset: $v @arr.n[1] }', '.a{inset:9px 9px}'],
  ['@define h() { &:hover } .a { @h() { top: 0 } }', '.a{&:hover{top:0}}'],
  ['@define s(n) { .a-@use(n), .b } @s(1) { top: 0 }', '.a-1,.b{top:0}'],
  [
    '@define p(w: 9px) { @media (max-width: @use(w)) } .a { @p()\n{ top: 0 } }',
    '.a{@media (max-width: 9px){top:0}}'
  ],
  [`${TOP} .a { @include t(1); @include t; @include t() }`, '.a{top:1;top:0;top:0}'],
  [`${TOP} .a { @include other(1); }`, '.a{@include other(1);}', { foreign: ['@include'] }],
  [
    `${TOP} @media(min-width:1px){a{@t()}} @supports(top:0){a{@t()}} @scope(.a){b{@t()}}`,
    '@media(min-width:1px){a{top:0}}@supports(top:0){a{top:0}}@scope(.a){b{top:0}}'
  ]
])

const BP = '@define bp(w) { @media (min-width: @use(w)) { @content } }'

testCases('content blocks', [
  [`${BP} .a { @bp(1px) { top: 0 } left: 0 }`, '.a{@media (min-width: 1px){top:0}left:0}'],
  [`${BP} @include bp(1px) { .a { top: 0 } }`, '@media (min-width: 1px){.a{top:0}}'],
  ['@define a() { top: 0; @content; left: 0 } .a { @a() }', '.a{top:0;left:0}'],
  [
    `${BP} @bp(1px) { @bp(2px) { a { top: 0 } } }`,
    '@media (min-width: 1px){@media (min-width: 2px){a{top:0}}}'
  ],
  [
    `${BP} @define o(w) { @bp(1px) { a { top: @use(w); @content } } } @o(5px) { left: 0 }`,
    '@media (min-width: 1px){a{top:5px;left:0}}'
  ],
  [`${BP} .a { $x: 1; @bp(1px) { top: $x } }`, '.a{@media (min-width: 1px){top:1}}'],
  [
    `${BP} @arr w[1px, 2px] @bp(@arr.w[]) { .a@arr.w[] { top: @arr.w[] } }`,
    '@media (min-width: 1px){.a1{top:1px}}@media (min-width: 2px){.a2{top:2px}}'
  ],
  [
    '@define each() { .a@arr.n[] { @content } } @arr n[5, 6] @each() { top: @arr.n[] }',
    '.a1{top:5}.a2{top:6}'
  ]
])

testCases('variables', [
  ['@define set(v) { $c: @use(v); } @set(red) .a { color: $c }', ':root{--c:red}.a{color:red}'],
  ['$a: 1; $b: num($a + 1); $a: 5; .a { inset: $a $b }', ':root{--a:1}:root{--b:2}:root{--a:5}.a{inset:5 2}'],
  ['$a: 1; .a { top: $a }', '.a{top:1}', { rootVariables: false }],
  ['$a: 1; .a { top: $a }', '.a{top:1}', { from: 'a.module.fscss' }],
  [
    '$a: 1; .a { top: $b; px: 0 }',
    ':root{--a:1}.a{top:var(--b);padding-left:0;padding-right:0}',
    { from: 'a.css' }
  ],
  [
    '.a { top: $x; $x: 1; b { top: $x; $x: 2; left: $x } left: $x } .b { top: $x! }',
    '.a{top:var(--x);b{top:1;left:2}left:1}.b{top:var(--x)}'
  ],
  ['$a: 1; $a: 2 !default; $b: 3 !default; .a { inset: $a $b }', ':root{--a:1}:root{--b:3}.a{inset:1 3}'],
  ['.a { $g: 1 !global; top: 0 } .b { top: $g }', '.a{top:0}.b{top:1}', { rootVariables: false }],
  [
    '.a { $i: 2; --p$i: $i!deg; b:nth-child($i), .c-$i!-d { top: $/i } @media (min-width: $i!px) { top: -$i } }',
    '.a{--p2:2deg;b:nth-child(2),.c-2-d{top:2}@media (min-width: 2px){top:-2}}'
  ],
  ['.a { $p: top; $p!: 1; margin-$p: 2 }', '.a{top:1;margin-top:2}'],
  [
    '.a { $c: red; color: $c!important; fill: $c! !important; stroke: $u!important }',
    '.a{color:red!important;fill:red!important;stroke:var(--u)!important}'
  ],
  ['.a{$a:1;$a-b:2;$ab:3;inset:$a $a-b $ab $a!-b}', '.a{inset:1 2 3 1-b}'],
  ['.a { $a : 1 ; top: calc($a*2 + $a/$a) }', '.a{top:calc(1*2 + 1/1)}'],
  [
    '$f: "A;B", serif;\n$s: 0 1px red,\n 0 2px blue;\n.a { font: $f; shadow: $s }',
    '.a{font:"A;B",serif;box-shadow:0 1px red,0 2px blue}',
    { rootVariables: false }
  ],
  ['$w: (1 + 2); .a { top: num($w * 2) }', '.a{top:6}', { rootVariables: false }],
  ['$s: .a; $s b { top: 0 } $s:hover { top: 1 }', '.a b{top:0}.a:hover{top:1}', { rootVariables: false }],
  ['@media print { $x: 1; a { top: $x } } b { top: $x }', '@media print{a{top:1}}b{top:var(--x)}'],
  ['@define a() { top: $x } $x: 1; .a { @a() } .b { $x: 2; @a() }', ':root{--x:1}.a{top:1}.b{top:2}'],
  ['@define a(v) { $x: @use(v); top: $x } .a { @a(1) @a(2) }', '.a{top:1;top:2}'],
  ['.a { $x: 1; $x: num($x + 1); top: $x }', '.a{top:2}'],
  [
    '.a { top: $/a || 1px 2px; $b: 3; left: $/a || $/b || 4; right: $/b||5 }',
    '.a{top:1px 2px;left:3;right:3}'
  ],
  [
    '.a { color: $/a || rgba(0, 0, 0, .5) !important; $b: $/b || num(1 + 1); top: $b }',
    '.a{color:rgba(0,0,0,.5)!important;top:2}'
  ],
  [
    '.a { top: calc($/a || 1px); $b: 2; left: $/b! || 3; right: $/c! || 4 }',
    '.a{top:calc(1px);left:2;right:4}'
  ],
  ['.a { $x: 1; top: $/x || $/missing! }', '.a{top:1}'],
  ['.a { $x: 1 } [href$=".pdf"], [a$=b] { top: 0 }', '.a{}[href$=".pdf"],[a$=b]{top:0}']
])
