const { testCases, testMistakes } = require('./support/language')

testCases('suffixes', [
  [
    '.c { top: 0; &__t { top: 1px } &--big { &:hover { top: 2px } } }',
    '.c{top:0}.c__t{top:1px}.c--big{&:hover{top:2px}}'
  ],
  ['.a, .b { top: 0; &-x { top: 1px } left: 0 }', '.a,.b{top:0}.a-x,.b-x{top:1px}.a,.b{left:0}'],
  ['.a { &-b { &-c, &-d { top: 0 } } }', '.a-b-c,.a-b-d{top:0}'],
  ['.a { &-b {} }', ''],
  ['.a { /* note */ &-b { top: 0 } }', '.a-b{top:0}'],
  [
    '.a { @media print { top: 0; @supports (a: b) { &-x { top: 1px } } } }',
    '@media print{.a{top:0}@supports (a: b){.a-x{top:1px}}}'
  ],
  ['@layer x { .a { &-b { top: 0 } } }', '@layer x{.a-b{top:0}}'],
  ['.a { .dark &-x, &:not(&-y), b { top: 0 } }', '.dark .a-x,.a:not(.a-y),.a b{top:0}'],
  ['.a, .b { &-x + &-y { top: 0 } }', '.a-x + .a-y,.a-x + .b-y,.b-x + .a-y,.b-x + .b-y{top:0}'],
  ['.a { .b { &-c { top: 0 } .dark &-d { top: 0 } } }', '.a{.b-c{top:0}.dark & .b-d{top:0}}'],
  ['.a { &.b { &-c { top: 0 } } }', '.a{&.b-c{top:0}}'],
  [':is(a, b) .c { &-d { top: 0 } }', ':is(a,b) .c-d{top:0}'],
  ['@define e(n) { &__@use(n) { @content } } .a { @e(b) { top: 0 } }', '.a__b{top:0}'],
  ['.a { @each $n in 0.5, 1 { &-$n { top: 0 } } }', String.raw`.a-0\.5{top:0}.a-1{top:0}`],
  ['.a { [b="&-c"] { top: 0 } & -d { top: 0 } &.e { top: 0 } }', '.a{[b="&-c"]{top:0}& -d{top:0}&.e{top:0}}']
])

testCases('at-rules that cannot be nested', [
  ['.a { animation: k 1s; @keyframes k { to { top: 0 } } }', '.a{animation:k 1s}@keyframes k{to{top:0}}'],
  ['.a { .b { @font-face { font-family: x } top: 0 } }', '@font-face{font-family:x}.a{.b{top:0}}'],
  ['.a { @media print { @property --x { inherits: false } } }', '@media print{@property --x{inherits:false}}']
])

testMistakes('a suffix with nothing to lengthen', [
  ['.a:hover {\n  ‸&-x { top: 0 } }', 'cannot lengthen `.a:hover`'],
  ['.a, [b] { ‸&-x { top: 0 } }', 'cannot lengthen `[b]`']
])
