import postcss from 'postcss'
import { expand } from '../engine/expand'
import { Language, type Walker } from '../engine/language'
import { emitAtRule } from '../engine/output'
import { textOf } from '../engine/text'
import { createNodeEnvironment } from '../hosts/node-environment'
import { withDefaults } from '../options'
import { parse } from '../syntax/parse'
import { chain } from './chain'

// The example of docs/architecture.md.
const print: Walker = {
  atRule(node, context) {
    if (node.name !== 'print' || !context.call.module.isFscss) return false
    emitAtRule('media', 'print', node.nodes ?? [], context)
    return true
  },
  functions: {
    upper: {
      compile(inner, site) {
        const argument = site.compile(inner)
        return context => textOf(argument, context).toUpperCase()
      }
    }
  }
}

function run(source, more = {}) {
  const root = parse(source, { from: 'in.fscss' })
  const environment = { ...createNodeEnvironment(withDefaults({}), undefined), ...more }
  const options = { language: new Language([print, ...chain]), isFscss: true }
  expand(root, environment, { kind: 'file', id: 'in.fscss' }, options)
  return root.toString(postcss.stringify).replace(/\s+/g, ' ')
}

test('a construct is one walker in the chain, and works with the others', () => {
  expect(run('@arr n[a, b] @print { .x-@arr.n[value] { content: upper(@arr.n[]) } }')).toBe(
    '@media print { .x-a { content: A } .x-b { content: B } }'
  )
})

test('with an inspector, a mistake ends only its own statement', () => {
  const lines = []
  const inspector = { start() {}, mistake: error => lines.push(error.line), expanded() {} }
  expect(run('a {\n@no();\ntop: num(1 + 1);\nleft: num(x) }', { inspector })).toBe('a { top: 2 }')
  expect(lines).toEqual([2, 4])
})
