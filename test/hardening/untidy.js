// Generates correct sheets in which spelling and spacing matter, for the tools that rewrite a sheet.
const fc = require('fast-check')
const { fscssSheet, layOut, choices } = require('./arbitraries')

/** In the pieces below, `~` stands where any spacing may, and `^` where comments may too. */
const DEFINITIONS = `$theme~:~(^colors:~(^brandDark:~#00F,^'On Dark':~White^),^Space:~.50rem^);^
$Sizes:~(Small:~1PX,^large:~2px,^);^$Tag:~H1;^
str(Soft Card,~"top: 0;")^STR(Ink,~'#ABC')^re(bgC:~'background-color')^
pattern(.5:~"big Round button",~\`left: 1px;\`)^
@define Scope(^Name:~.A^)~{~.In @use(Name) > B~}^
@define say(^text,^...more^)~{\`^content:~"@use(text)";^--more:~@use(more)~\`}^
@define quoted()~{"^.q~{~content:~'x'~}^"}^
@obj Pad~{^Small:~.5EM;^}^`

const VALUES = [
  'theme(colors,~brandDark)',
  "theme(colors,~'On Dark')",
  '-theme(Space)',
  'map-get($Sizes,~Small)',
  '@obj.Pad.Small.value',
  'num(~1+2*3~)PX',
  'num(<1 + 2>*3)%',
  'calc(1PX + $gap*2)',
  '$gap/2',
  '-$gap',
  '$/Missing || $gap',
  'Ink',
  '#FFF',
  '.50EM',
  "'it is $Tag!'",
  'url(a/$Tag!.png)',
  'rgba(#FFF,~.5)',
  'RPT(2,~"A ")',
  '#0%2([F])',
  '@arr.sizes!.join(+)'
]
const STATEMENTS = [
  'Soft Card;',
  'Soft Card\n',
  'big Round button;',
  'bgC:~RED;',
  '@say(^Hello  World,^A,^B^)',
  "@say(text: 'a;b',~more: 1.0)",
  '-*-hyphens:~AUTO;',
  'MXS(top,~left,~"0")',
  'left|\n margin:~0;\n|',
  '@debug "A" $Tag;',
  'left: 0; --Raw:~{~a:~b~};'
]
const HEADERS = [
  '$Tag',
  '.a-$Tag,~.B',
  '&__Title',
  '&--Big',
  '@Scope()',
  '@Scope(.Z)',
  'A$(Type:~Text) B',
  '@each $key,~$size in $Sizes',
  '@each $side in Top,~Left',
  '@if $Tag == H1',
  '@media (min-width:~num(10*2)px)',
  '@bp-down(~medium~)'
]

const oneOf = texts => fc.constantFrom(...texts)
const declaration = fc
  .tuple(oneOf(['top', '--Own', 'PX', '$Local']), fc.array(oneOf(VALUES), { minLength: 1, maxLength: 6 }))
  .map(([name, words]) => `${name}:~${words.join(' ~')};`)
const { body } = fc.letrec(tie => ({
  item: fc.oneof(
    { maxDepth: 2 },
    declaration,
    oneOf(STATEMENTS),
    fc.tuple(oneOf(HEADERS), tie('body')).map(([header, inner]) => `${header}~${inner}`)
  ),
  body: fc.array(tie('item'), { maxLength: 4 }).map(items => `{^${items.join('^ ')}^}`)
}))

const SPACES = [' ', ' ', '\n', '   ', '\n\n\t', '\r\n']
const COMMENTS = [' ', '\n', ' /* A; { */ ', '\n// B }\n', ' /* C\n   D */\n', '\n\n']

const untidySheet = fc.tuple(fscssSheet, body, choices).map(([sheet, block, layout]) => {
  let turn = 0
  const spaced = `${DEFINITIONS} @quoted()^ .Last~${block}`.replace(
    /[~^]/g,
    mark => (mark === '~' ? SPACES : COMMENTS)[layout[turn++ % layout.length]]
  )
  return layOut(sheet, layout) + spaced
})

module.exports = { untidySheet }
