import fc from 'fast-check'
import { type ChildNode, Input } from 'postcss'
import { parseFscss } from './parse'
import { parseRecovering } from './recovery'
import { kindOf } from './statements'

const recover = (text: string) => parseRecovering(new Input(text, { map: false }))

function shape(nodes: ChildNode[]): string {
  const nameOf = (node: ChildNode) =>
    node.type === 'rule' ? node.selector : node.type === 'decl' ? node.prop : (kindOf(node) ?? node.type)
  return nodes
    .map(node => nameOf(node) + ('nodes' in node && node.nodes ? `{${shape(node.nodes)}}` : ''))
    .join(' ')
}

test.each([
  ['.a {\n  top: num(1;\n  left: 0;\n}\n.b {}', '.a{mistake left} .b{}', ['2:11 Unclosed bracket']],
  ['.a {\n  @card(red, \n}\n.b { top: f(1) }', '.a{mistake} .b{top}', ['2:8 Unclosed bracket']],
  ['.a { @card( }\n.b {}', '.a{mistake} .b{}', ['1:11 Unclosed bracket']],
  ['$m: (\n  a: 1,\n  b: (2\n);\n.b {}', 'mistake .b{}', ['1:5 Unclosed bracket']],
  ['.a { content: "x; }\n.b { content: "y" }', '.a{mistake} .b{content}', ['1:15 Unclosed string']],
  ['$a: 1\n$b: 2;\n}\n.c {}', '$a $b .c{}', ['1:6 Missed semicolon', '3:1 Unexpected }']],
  ['.a {\n  color: \n  top: 0;\n}', '.a{mistake top}', ['2:8 Missing value']],
  ['.a {\n  @\n  top: 0;\n}', '.a{mistake top}', ['2:3 At-rule without name']],
  ['.a {\n  top: 0;\n\n.b {\n  top: 1\n}', '.a{top} .b{top}', ['1:1 Unclosed block']],
  ['@define a(x {\n  top: 0\n}\n.b {}', 'mistake{top} .b{}', ['1:10 Unclosed bracket']],
  ['@define a()\n.b {}', 'mistake .b{}', ['1:1 `@define a()` needs a body in `{ }`.']],
  ['@define a() {`\n  .x {\n    top: 0;\n`}\n.b {}', 'define{.x{top}} .b{}', ['2:3 Unclosed block']],
  ['@define a() {`\n  top: f(\n`}\n.b {}', 'define{mistake} .b{}', ['2:9 Unclosed bracket']],
  ['.a {}\n/* open\n.b {}', '.a{} mistake', ['2:1 Unclosed comment']]
])('%j', (text, tree, errors) => {
  const recovered = recover(text)
  expect(recovered.errors.map(({ line, column, reason }) => `${line}:${column} ${reason}`)).toEqual(errors)
  expect(shape(recovered.root.nodes)).toBe(tree)
})

test('gives the build’s tree for text that parses, and an error for any other', () => {
  const pieces = '{ } ( ) [ ] " \' ` ; : , /* */ // \\ | @ $a .b top 1 @c( @arr @import( inline( top|'.split(
    ' '
  )
  const piece = fc.constantFrom(...pieces, ' ', '\n', '\n  ', '@define d() {', '@define e() {`', '`}')
  const holds = (parts: string[]) => {
    const text = parts.join('')
    const { root, errors } = recover(text)
    let built
    try {
      built = shape(parseFscss(new Input(text, { map: false })).nodes)
    } catch {
      built = 'mistake'
    }
    if (built.includes('mistake')) expect(errors).not.toEqual([])
    else expect([shape(root.nodes), errors]).toEqual([built, []])
  }
  fc.assert(fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), holds), { seed: 1, numRuns: 3000 })
})

test.each(['(\n', 'a {', '}', '@;'])('lists a bounded number of mistakes in many %j', piece => {
  expect(recover(piece.repeat(20_000)).errors.length).toBeLessThanOrEqual(101)
})
