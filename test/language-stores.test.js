const { testCases } = require('./support/language')

testCases('stores', [
  ['str(a, "top: 1;") re(b, \'top: 2\') store(c: `top: 3;`) .x { a b; c }', '.x{top:1;top:2;top:3}'],
  ['.x { my card #1 }\nstr( my card #1 , "top: 1;" );', '.x{top:1}'],
  ['str(card, "top: 1;") str(card big, "top: 2;") .x {\n card big\n card\n}', '.x{top:2;top:1}'],
  [
    'str(card, "top: 1;") .x {\n card\n left: 0;\n card\n &:hover { card }\n}',
    '.x{top:1;left:0;top:1;&:hover{top:1}}'
  ],
  ['str(card, "top: 1;") .x {\n card\n .y { card }\n}', '.x{top:1;.y{top:1}}'],
  ['str(base, "a { top: 0 }")\nbase\n.x { left: 0 }', 'a{top:0}.x{left:0}'],
  ['str(base, "a { top: 0 }")\nbase\n@media print { base }', 'a{top:0}@media print{a{top:0}}'],
  [
    'str(ink, "#123") .x { border: 1px solid ink; color: f(ink,ink); --y: ink }',
    '.x{border:1px solid #123;color:f(#123,#123);--y:#123}'
  ],
  ['str(heads, "h1, h2") heads { top: 0 } a > heads:hover { top: 1 }', 'h1,h2{top:0}a > h1,h2:hover{top:1}'],
  [
    'str(k, "z") .k, #k, k-b, a_k, [a="k"] { k-x: k2 "k" url(k.png) var(--k) /* k */ }',
    '.k,#k,k-b,a_k,[a="k"]{k-x:k2 "k" url(k.png) var(--k)}'
  ],
  ['str(px, "1em") str(fff, "red") .a { top: 2px; color: #fff }', '.a{top:2px;color:#fff}'],
  ['str(flex, "display: flex;") .a { flex }', '.a{display:flex}'],
  ['str(a, "b top: 1;") str(b, "left: c;") str(c, "2px") .x { a }', '.x{left:2px;top:1}'],
  ['str(a, "b") str(b, "a") .x { top: a }', '.x{top:a}'],
  ['str(a, "top: 1") str(a, "top: 2") .x { a }', '.x{top:2}'],
  ['str(gap2, "num($g * 2)px") .a { $g: 2; top: gap2 } .b { $g: 3; top: gap2 }', '.a{top:4px}.b{top:6px}'],
  ['str(t, "content: \'a)\'; font: \\"B\\";") .a { t }', '.a{content:\'a)\';font:"B"}'],
  ['str(t, "\n content: "a";\n top: 0;\n") .a { t }', '.a{content:"a";top:0}'],
  ['str(phone, "(width < 9px)") @media phone { a { top: 0 } }', '@media (width < 9px){a{top:0}}'],
  ['str(side, "px") .a { side: 1px }', '.a{padding-left:1px;padding-right:1px}'],
  ['str(кнопка, "top: 0") .a { кнопка } .b { top: кнопками }', '.a{top:0}.b{top:кнопками}'],
  [
    'str(two, "2") @arr n[two] @define t(v) { top: @use(v) } .a { @t(two) left: num(two * 2) @arr.n[1] }',
    '.a{top:2;left:4 2}'
  ],
  [
    'str(k, "9") @arr k[1] @fun(k) { k: 2 } @define k(k) { top: @use(k) } .a { $k: 3; @k(4) left: $k @arr.k[1] @fun.k.k.value }',
    '.a{top:4;left:3 1 2}'
  ],
  ['@define d() { str(k, "top: 1;") } .a { k }', '.a{top:1}'],
  [
    '@define d(v) { str(k, "@use(v)") } .a { top: k } @d(1) .b { top: k } @d(2) .c { top: k }',
    '.a{top:k}.b{top:1}.c{top:2}'
  ],
  ['@define d(n) {` str(@use(n), "top: 1;") `} @d(k) .a { k }', '.a{top:1}'],
  ['.a { str(k, "top: 1;") k } .b { k }', '.a{top:1}.b{top:1}'],
  ['str(nothing, "") .a { nothing top: 0 }', '.a{top:0}']
])

const G = '@fun(g) { a: 1px; top: red; bg: blue }'

testCases('groups', [
  ['.x { @fun.g! @obj.o!; left: 0 } @fun(g){top:1} @obj o{right:2}', '.x{top:1;right:2;left:0}'],
  [
    `${G} .x { @fun.g.top; @fun.g.top! @fun.g.bg left: @fun.g.a.value! @fun.g.bg.value }`,
    '.x{top:red;top:red;background:blue;left:1px blue}'
  ],
  ['@obj o { a: 1; b: 2 } .x {\n @obj.o.a\n inset: @obj.o.b.value!px\n}', '.x{a:1;inset:2px}'],
  [
    '@fun(s) { 1: 4px; 2: 8px; x-l: 9px } .x { inset: @fun.s.1.value @fun.s.x-l.value num(@fun.s.2.value * 2) }',
    '.x{inset:4px 9px 16px}'
  ],
  ['@fun(s) { px: 4px; size: 1px } .x { top: @fun.s.px.value @fun.s.size.value }', '.x{top:4px 1px}'],
  [
    '@fun(s) { value: 1; top: 2 !important } .x { left: @fun.s.value.value; @fun.s.top }',
    '.x{left:1;top:2!important}'
  ],
  ['@fun( s )\n{\n /* c */ a: f(1; 2);\n // d\n b: "x;y"\n} .x { top: @fun.s.b.value }', '.x{top:"x;y"}'],
  [`${G} @fun(h) { b: @fun.g.a.value; @fun.g.top } .x { @fun.h }`, '.x{b:1px;top:red}'],
  [
    `${G} @media (width > @fun.g.a.value) { .x-@fun.g.top.value { top: 0 } }`,
    '@media (width > 1px){.x-red{top:0}}'
  ],
  [
    `${G} $v: @fun.g.a.value; @arr n[@fun.g.top.value] .x { top: $v @arr.n[1] }`,
    ':root{--v:1px}.x{top:1px red}'
  ],
  ['$c: red; @fun(g) { color: $c! } .x { @fun.g }', ':root{--c:red}.x{color:red}'],
  ['@fun(g) { --a: 1 } .x { @fun.g top: @fun.g.--a.value }', '.x{--a:1;top:1}'],
  ['@define d(v) { @fun(g) { top: @use(v) } } @d(1) .x { @fun.g }', '.x{top:1}'],
  [`${G} .x {\n @fun.g.top\n .y { top: 0 }\n}`, '.x{top:red;.y{top:0}}']
])

const compare = (test, value, holds) => [
  `@event e(a) { if ${test} { return: yes } el { return: no } } .x { top: @event.e(${value}) }`,
  `.x{top:${holds ? 'yes' : 'no'}}`
]

testCases('events', [
  compare('a: dark', 'dark', true),
  compare('a:dark', 'Dark', false),
  compare('a == 1', '1.0', true),
  compare('a==1', '2', false),
  compare('a != x', 'y', true),
  compare('a!=1', '01', false),
  compare('a < 10', '9', true),
  compare('a<=9', '9', true),
  compare('a > -1', '-2', false),
  compare('a >= .5', '0.5', true),
  compare('a > 1, a < 3', '3', false),
  compare('a: #fff', '#fff', true),
  compare('a: dark mode', 'dark mode', true),
  compare('a: f(1, 2)', 'f(1, 2)', true),
  compare('a > num(1 + 1)', 'length("abc")', true),
  [
    '@event e(a):{if a:1{return:x;}el-if a:2{return:y;}el{return:z;}}.x{top:@event.e(1) @event.e(2) @event.e(3)}',
    '.x{top:x y z}'
  ],
  [
    '.x { top: @event.e(1) }\n@event e(a)\n{\n /* c */\n if a: 1\n {\n // d\n color: red;\n left: 0\n }\n}',
    '.x{top:red}'
  ],
  [
    '@event e(a) { if a: 1 { return |1px solid red| } el { return |a; b|; } } .x { border: @event.e(1) }',
    '.x{border:1px solid red}'
  ],
  [
    '@event e(a) { el { return |top: @use(a); left: 0;| } } .x { @event.e(1) right: 0 }',
    '.x{top:1;left:0;right:0}'
  ],
  [
    '@event e(a, b) { if a > b { return: @use(a) } el { return: @use(b) } } .x { top: @event.e(1, 2) @event.e(4, 3) }',
    '.x{top:2 4}'
  ],
  [
    '@event f(n) { if n <= 1 { return: 1 } el { return: num(@use(n) * @event.f(num(@use(n) - 1))) } } .x { order: @event.f(5) }',
    '.x{order:120}'
  ],
  [
    '@event e(a) { if a: 1 { return: 1 } el { return: num(1 / 0) } } .x { top: @event.e(1)px }',
    '.x{top:1px}'
  ],
  [
    '@event e(a) { if a > 5 { return: hi } el { return: lo } } @arr v[5, 7] .x { $m: 9; top: @event.e(@arr.v[]) @event.e($m!) }',
    '.x{top:lo hi}.x{top:hi hi}'
  ],
  ['@event e(a) { if a: 1 { return: x } } @define d(v) { .@event.e(@use(v)) { top: 0 } } @d(1)', '.x{top:0}'],
  [
    '@define d(v) {` @event e(a) { el { return: @use(v) @use(a) } } `} @d(1) .x { top: @event.e(2) }',
    '.x{top:1 2}'
  ],
  ['@event e() { el { bg: red } } .x { color: @event.e() }', '.x{color:red}']
])

const P = 'pattern(0.5: "soft blue card", "top: 1;")'

testCases('patterns', [
  ...['"', "'", '`'].map(q => [
    `pattern(0.5: ${q}soft card${q} ${q}top: 1;${q}); .x { soft card }`,
    '.x{top:1}'
  ]),
  [`${P} .x { SOFT   Card; left: 0 }`, '.x{top:1;left:0}'],
  [`.x {\n left: 0;\n soft card\n blue card /* c */\n right: 0\n} ${P}`, '.x{left:0;top:1;top:1;right:0}'],
  [`${P} .x { card }`, '.x{top:1}'],
  [`${P} .x {\n soft card // note\n}`, '.x{top:1}'],
  [`${P} pattern(0.5: "soft red card", "top: 2;") .x {\n red card\n soft card\n}`, '.x{top:2;top:1}'],
  [`${P} pattern(0.9: "soft card here", "top: 2;") .x { soft card here now }`, '.x{top:1}'],
  ['pattern("a b", "top: 1") .x { b a }', '.x{top:1}'],
  ['pattern(\n .5 : "красная кнопка",\n "top: 1;",\n) .x { Красная кнопка }', '.x{top:1}'],
  [`${P} .x {\n soft card\n &:hover { left: 0 }\n}`, '.x{top:1;&:hover{left:0}}'],
  [`${P} .x {\n soft card\n b { left: 0 }\n}`, '.x{top:1;b{left:0}}'],
  [`${P} main\nsection p { left: 0 }`, 'main section p{left:0}'],
  [`${P} .x { grid-area:\n soft card; }`, '.x{grid-area:soft card}'],
  ['pattern("page reset", `* { margin: 0 }`)\npage reset\n.x { top: 0 }', '*{margin:0}.x{top:0}'],
  [
    'pattern(0.4: "box with", "w: @match(\\d+px); color: @match((red)|(blue)); --m: @match(zz);") .x { box with 4px blue }',
    '.x{width:4px;color:blue;--m:initial}'
  ],
  [
    'pattern(0.4: "box with", `color: @match(color:\\s*(#[0-9a-f]{3,6}));`) .x {\n box with color: #abc\n top: 0\n}',
    '.x{color:#abc;top:0}'
  ],
  [
    'pattern(0.4: "box with", `top: num(@match((\\d+)) * 2)px; content: "@match(\\d+)";`) .x { box with 4 }',
    '.x{top:8px;content:"4"}'
  ],
  ['pattern(0.4: "box with", `top: @match(\\((\\d)\\)|[)](x)|(\\d));`) .x { box with 4 }', '.x{top:4}'],
  ['@define d() {` pattern("soft card", "top: 1;") `} .x { soft card }', '.x{top:1}'],
  ['@define d(v) {` pattern("soft card", "top: @use(v);") `} @d(2) .x { soft card }', '.x{top:2}'],
  [
    '@define d(t: 0.5) {` pattern(@use(t): "soft blue card", `top: 1;`) `} @d() .x { soft card }',
    '.x{top:1}'
  ],
  [`${P} pattern("big box", "\n soft card\n left: $l;\n") .x { $l: 2;\n big box\n}`, '.x{top:1;left:2}']
])
