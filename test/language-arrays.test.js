const { testCases } = require('./support/language')

const N = '@arr n[10, 9, 2]'

testCases(
  'reading an array',
  Object.entries({
    '@arr.n[2]': '9',
    '@arr.n[ 2 ]px': '9px',
    '@arr.n[num(1 + 2)]': '2',
    '@arr.n[@arr.n[3]]': '9',
    '@arr.n[@arr.n!.length]': '2',
    '@arr.n': '[10,9,2]',
    '@arr.n!.length @arr.n!.first @arr.n!.last': '3 10 2',
    '@arr.n!.list': '10,9,2',
    '@arr.n!.reverse': '2,9,10',
    '@arr.n!.indices': '1,2,3',
    '@arr.n!.sort': '2,9,10',
    '@arr.n!.sum @arr.n!.min @arr.n!.max': '21 2 10',
    '@arr.n!.join(/)': '10/9/2',
    '@arr.n!.join()': '10 9 2',
    '@arr.n!.join( )': '10 9 2',
    '@arr.n!.join(,)': '10,9,2',
    '@arr.n!.join(px )px': '10px 9px 2px',
    '@arr.n(/)': '10/9/2',
    '@arr.n()': '10 9 2',
    'calc(@arr.n( + ))': 'calc(10 + 9 + 2)',
    'num(@arr.n!.join(*))': '180',
    'num(@arr.n!.sum/@arr.n!.length)': '7',
    'num(@arr.n!.length-1)': '2',
    '@arr.n!.unit(%)': '10%,9%,2%',
    '@arr.n!.prefix(a-)': 'a-10,a-9,a-2',
    '@arr.n!.surround(<,>)': '<10> <9> <2>',
    '@arr.n!.surround([,])': '[10] [9] [2]',
    '@arr.n!.segment': '[10][9][2]',
    '@arr.n!.max% @arr.n!.first!px': '10% 10px',
    '"@arr.n!.length items: @arr.n!.list."': '"3 items: 10,9,2."'
  }).map(([form, value]) => [`${N} .a { order: ${form} }`, `.a{order:${value}}`])
)

testCases('declaring and changing', [
  ['@arr n[a, b] .a { $i: 2; top: @arr.n[$i - 1] @arr.n[<$i - 1> * 2] }', '.a{top:a b}'],
  ['empty { @arr n[3] } .a { top: @arr.n[1] }', '.a{top:3}'],
  ['@arr(n[a, b]) @arr( m [c] ); @arr o [d] .a { order: @arr.n[2] @arr.m[1] @arr.o[1] }', '.a{order:b c d}'],
  [
    '@arr n[b, B, a, 10, 9, b] .a { --s: @arr.n!.sort; --u: @arr.n!.unique }',
    '.a{--s:10,9,B,a,b,b;--u:b,B,a,10,9}'
  ],
  ['@arr n[😀, ～] .a { --s: @arr.n!.sort }', '.a{--s:～,😀}'],
  [
    '@arr n[.1, 0.2, -1] .a { order: @arr.n!.sum @arr.n!.min; --s: @arr.n!.sort }',
    '.a{order:-0.7 -1;--s:-1,.1,0.2}'
  ],
  [
    '@arr a[1, 2] @arr b[0, @arr.a, count(2, 5), @arr.a!.reverse] .a { order: @arr.b!.length; --b: @arr.b!.list }',
    '.a{order:7;--b:0,1,2,5,10,2,1}'
  ],
  [
    '@arr a[1, 2] @arr b[@arr.a!.unit(px)] @arr c[@arr.a!.list] .a { top: @arr.b[2] @arr.c[2] }',
    '.a{top:2px 2}'
  ],
  ['.a { $x: 1; @arr n[$x, num($x + 1)] $x: 9; --n: @arr.n!.list }', '.a{--n:1,2}'],
  ['@arr n[1] @arr n[@arr.n, 2] .a { --n: @arr.n!.list }', '.a{--n:1,2}'],
  [
    '.a { top: @arr.n[1] } @arr n[1] .b { top: @arr.n[1] } @arr n[2] .c { top: @arr.n[1] }',
    '.a{top:1}.b{top:1}.c{top:2}'
  ],
  ['.a { top: @arr.i!.last } @arr n[a, b] @arr i[count(@arr.n!.length)]', '.a{top:2}'],
  ['.a { top: @arr.n[1] } .b { @arr n[1] left: 0 }', '.a{top:1}.b{left:0}'],
  ['.a { @arr n[1] @arr.n!+[2] top: 0 } .b { --n: @arr.n!.list }', '.a{top:0}.b{--n:1,2}'],
  ['@define add(v) { @arr.n!+[@use(v)] } @arr n[] @add(a) @add(b); .a { --n: @arr.n!.list }', '.a{--n:a,b}'],
  [
    '@arr n[a, b, c]\n@arr.n!-[@arr.n!.length];\n@arr.n!+[count(2)]\n.a { --n: @arr.n!.list }',
    '.a{--n:a,b,1,2}'
  ],
  ['@define d() { @arr n[7] } @d() .a { top: @arr.n[1] }', '.a{top:7}'],
  ['@define d() { @arr n[7] .a { top: @arr.n[1] } } @d() @arr n[1] @arr n[2] @d()', '.a{top:1}.a{top:2}'],
  ['@define d() { @arr n[7] @arr.n!+[8] .a { --n: @arr.n!.list } } @d() @d()', '.a{--n:7,8}.a{--n:7,8}'],
  ['@arr a[1] @arr a-b[2] @arr a_b[3] .a { inset: @arr.a[1] @arr.a-b[1] @arr.a_b[1] }', '.a{inset:1 2 3}'],
  ['@arr n[a, b] $h: @arr.n!; .a { order: $h.length $h.join(-) $h.last }', '.a{order:2 a-b b}'],
  ['@arr n[a, b] .a { $h: @arr.n!; @arr m[$h.reverse] top: @arr.m[1] }', '.a{top:b}'],
  ['@define d(p) { $h: @arr.@use(p)!; order: $h.length } @arr n[a, b] .a { @d(n) }', '.a{order:2}'],
  ['@arr s[.a, .b] @arr.s!.list { top: 0 } @arr.s[2] > i { top: 1 }', '.a,.b{top:0}.b > i{top:1}'],
  ['@arr s[top] .a { @arr.s[1]: 0; margin-@arr.s[1]: 0 }', '.a{top:0;margin-top:0}'],
  ['@arr n[a] .a { top: @arr.n!.randint @arr.n!.shuffle }', '.a{top:a a}'],
  ['@arr n[count(9)] @arr m[@arr.n!.shuffle] .a { --m: @arr.m!.sort }', '.a{--m:1,2,3,4,5,6,7,8,9}']
])

const V = '@arr v[5, 7]'

testCases('loops', [
  [`${V} .a { top: @arr.v[] }`, '.a{top:5}.a{top:7}'],
  [`${V} .a { $x: @arr.v[]; top: $x }`, '.a{top:5}.a{top:7}'],
  [`${V} .a { --p@arr.v[]: 0 }`, '.a{--p5:0}.a{--p7:0}'],
  [
    `${V} .a@arr.v[index]-@arr.v[value] { inset: @arr.v[index] @arr.v[value] }`,
    '.a1-5{inset:1 5}.a2-7{inset:2 7}'
  ],
  [`${V} [a="@arr.v[]"] { content: "@arr.v[]" }`, '[a="1"]{content:"5"}[a="2"]{content:"7"}'],
  [`${V} .a@arr.v[]:hover, .b@arr.v[].c { top: 0 }`, '.a1:hover,.b1.c{top:0}.a2:hover,.b2.c{top:0}'],
  [
    `${V} li:nth-child(num(@arr.v[] * 2)) { top: num(@arr.v[] * 2) }`,
    'li:nth-child(2){top:10}li:nth-child(4){top:14}'
  ],
  [`${V} .a { left: 0; b { top: @arr.v[] } }`, '.a{left:0;b{top:5}b{top:7}}'],
  [`${V} .a@arr.v[] { b { top: @arr.v[] } }`, '.a1{b{top:5}}.a2{b{top:7}}'],
  [
    `${V} @arr w[a, b] .a@arr.v[] { b { top: @arr.w[] @arr.v[] } }`,
    '.a1{b{top:a 5}b{top:b 5}}.a2{b{top:a 7}b{top:b 7}}'
  ],
  [`${V} @keyframes k@arr.v[] { to { top: @arr.v[] } }`, '@keyframes k5{to{top:5}}@keyframes k7{to{top:7}}'],
  [`${V} @layer l@arr.v[];`, '@layer l5;@layer l7;'],
  [
    `${V} .a { @media (width > @arr.v[]px) { top: @arr.v[] } }`,
    '.a{@media (width > 5px){top:5}@media (width > 7px){top:7}}'
  ],
  [`${V} @font-face { font-weight: @arr.v[]00 }`, '@font-face{font-weight:500}@font-face{font-weight:700}'],
  [`${V} .a { top: 0; /* @arr.v[] */ left: 0 /* @arr.v[] */ }`, '.a{top:0;left:0}'],
  [
    '@arr e[] @arr z[count(0)] .a@arr.e[] { top: 0 } .b { top: @arr.z[] } .c { order: @arr.e!.length }',
    '.c{order:0}'
  ],
  [`${V} empty{} {} empty { /* c */ } .a@arr.v[] { top: 0 }{}`, '.a1{top:0}.a2{top:0}'],
  [`${V} @define d() {\`\nempty{}\n.a@arr.v[] { top: 0 }\n{}\n\`} @d()`, '.a1{top:0}.a2{top:0}'],
  [`${V} @define t(x) { top: @use(x) } .a { @t(@arr.v[]) }`, '.a{top:5}.a{top:7}'],
  [`${V} @define t() { top: @arr.v[] } .a { left: 0; @t() }`, '.a{left:0;top:5}.a{left:0;top:7}'],
  [`${V} str(t, "top: @arr.v[];") .a { t }`, '.a{top:5}.a{top:7}'],
  [`${V} @fun(t) { top: @arr.v[]; } .a@arr.v[] { @fun.t }`, '.a1{top:5}.a2{top:7}'],
  [`${V} @define t(p) { .a@arr.@use(p)[] { top: @arr.@use(p)[] } } @t(v)`, '.a1{top:5}.a2{top:7}'],
  [`${V} @define t(x) { b { top: @use(x) } } .a { @t(@arr.v[]) }`, '.a{b{top:5}b{top:7}}'],
  [`${V} .a { %2(top, left[: @arr.v[];]) }`, '.a{top:5;left:5}.a{top:7;left:7}'],
  [`${V} .a { top| padding: @arr.v[]; | }`, '.a{padding-top:5}.a{padding-top:7}'],
  [
    `${V} @arr o[] .a@arr.v[] { @arr.o!+[num(@arr.v[] * 2)] top: 0 } .b { --o: @arr.o!.list }`,
    '.a1{top:0}.a2{top:0}.b{--o:10,14}'
  ],
  [`${V} .a@arr.v[] { @arr.v!+[1] top: 0 }`, '.a1{top:0}.a2{top:0}'],
  [`${V} .a { @arr i[count(2)] top: @arr.v[@arr.i[]] }`, '.a{top:5}.a{top:7}'],
  [
    `${V} .a@arr.v[] { @arr i[count(@arr.v[index])] b { top: @arr.i[] } }`,
    '.a1{b{top:1}}.a2{b{top:1}b{top:2}}'
  ],
  [`${V} .a@arr.v[] { $i: @arr.v[index]; top: @arr.v[$i] @arr.v[$i!] }`, '.a1{top:5 5}.a2{top:7 7}'],
  [
    '@arr n[a, b] @define i-a() { top: 1 } @define i-b() { top: 2 } @define i(n) { @i-@use(n)() } .x@arr.n[] { @i(@arr.n[]) }',
    '.x1{top:1}.x2{top:2}'
  ],
  [
    '@arr n[a, b] @fun(c) { a: red; b: blue } @define c(k) { color: @fun.c.@use(k).value } .x { @c(b) }',
    '.x{color:blue}'
  ],
  [
    `${V} $(@keyframes k@arr.v[value], .a &[1s]) { to { top: @arr.v[] } }`,
    '.a{animation:k5 1s}@keyframes k5{to{top:5}}.a{animation:k7 1s}@keyframes k7{to{top:7}}'
  ]
])

testCases('inline()', [
  [`${V} .a { top: f(inline("x { @arr.v[]%, }")) }`, '.a{top:f(5%,7%)}'],
  [`${V} .a { top: inline("f({} x { @arr.v[]% 0, } 0 0)") }`, '.a{top:f(5% 0,7% 0,0 0)}'],
  ...['"', "'", '`'].map(q => [
    `${V} .a { left: 0; inline(${q}x { --v@arr.v[index]: @arr.v[]; }${q}); top: 0 }`,
    '.a{left:0;--v1:5;--v2:7;top:0}'
  ]),
  [`${V} .a { inline("x { top: @arr.v[] }") }`, '.a{top:5;top:7}'],
  [`${V} .a { inline(\n"\nleft: 0;\n{}\nx { top: @arr.v[]; }\n}\n"\n)\n}`, '.a{left:0;top:5;top:7}'],
  [`${V} .a { inline("{ top: @arr.v[]; }") }`, '.a{top:5;top:7}'],
  [`${V} .a { inline("x { content: '@arr.v[]}'; }") }`, ".a{content:'5}';content:'7}'}"],
  [
    `${V} @arr w[a, b] .a { inline("x@arr.v[] { y { --@arr.w[]: @arr.v[]; } }") }`,
    '.a{--a:5;--b:5;--a:7;--b:7}'
  ],
  [`${V} .a { top: f(inline("{} x { @arr.v[]% 0, }") 0 100%) }`, '.a{top:f(5% 0,7% 0,0 100%)}'],
  [`${V} .a { top: inline("x { @arr.v[]px }"); left: 0 }`, '.a{top:5px 7px;left:0}'],
  [`${V} .a { --x: inline("x { @arr.v[]px }") !important }`, '.a{--x:5px 7px!important}'],
  [`${V} .a { top: num(inline("x { @arr.v[] + }") 0) }`, '.a{top:12}'],
  [`${V} .a { $s: inline("x { @arr.v[]px }"); margin: $s }`, '.a{margin:5px 7px}'],
  [`${V} .a { top: f(inline("x { /* it's */ $n: @arr.v[]; // note\n $n!px, }") 0) }`, '.a{top:f(5px,7px,0)}'],
  [`${V} @define d(n) { num(@use(n) * 2) } .a { top: inline("x { @d(@arr.v[]) }") }`, '.a{top:10 14}'],
  [
    `${V} @define d(p) {\` .a { inline("x-@arr.@use(p)[] { --@use(p): @arr.@use(p)[]; }") } \`} @d(v)`,
    '.a{--v:5;--v:7}'
  ],
  [`${V} @define d(p) {" .a { inline("x { top: @arr.@use(p)[]; }") } "} @d(v)`, '.a{top:5;top:7}'],
  [`${V} @define d(p) {\` top: f(inline(\`x { @arr.@use(p)[], }\`) 0); \`} .a { @d(v) }`, '.a{top:f(5,7,0)}'],
  [
    `${V} @arr w[a, b] .a@arr.w[] { inline("x { --@arr.w[]: @arr.v[]; }") }`,
    '.a1{--a:5;--a:7}.a2{--b:5;--b:7}'
  ],
  ['@arr e[] .a { top: f(inline("x { @arr.e[], }") 0) }', '.a{top:f(0)}']
])
