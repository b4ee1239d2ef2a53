// `exec(_log, "text")` and the switches `exec.obj.block(…)`.
import type { AtRule, ChildNode } from 'postcss'
import { didYouMean } from '../../common/nearest'
import type { Note } from '../../engine/compilation'
import type { Context } from '../../engine/context'
import { bind, evaluateText } from '../../engine/evaluate'
import type { Walker } from '../../engine/language'
import { toCssString, unquote, unwrap } from '../../syntax/quotes'
import { splitList } from '../../syntax/scanner'
import { bracketText, kindOf } from '../../syntax/statements'
import { turnOffShorthands } from '../shorthands/properties'

const LEVELS = new Map<string, Note['level']>([
  ['_log', 'log'],
  ['_info', 'info'],
  ['_warn', 'warning'],
  ['_error', 'warning']
])

/** A message is no CSS, so it shows no quotes, and `<` as it is. */
export function messageText(value: string): string {
  return unquote(value).replaceAll('\\3c ', '<')
}

function say(node: AtRule, context: Context): boolean {
  const [method = '', ...texts] = splitList(bind(bracketText(node), context))
  const level = LEVELS.get(method)
  if (!level) {
    const hint =
      didYouMean(method, LEVELS.keys()) ||
      ' It has _log, _info, _warn and _error. To load a file, write `@import(exec(…))`.'
    throw context.error(`\`exec()\` has no method \`${method}\`.${hint}`)
  }
  const evaluated = texts.map(text =>
    messageText(evaluateText(text[0] === '`' ? toCssString(unwrap(text)) : text, 'value', context))
  )
  context.note(level, evaluated.join(' '))
  return true
}

function switchesOf(node: AtRule): string[] {
  return kindOf(node) === 'switch' ? splitList(bracketText(node)).map(unquote) : []
}

function blocksAll(node: ChildNode): boolean {
  return node.type === 'atrule' && switchesOf(node).includes('all')
}

export const exec: Walker = {
  verbatim: ({ nodes, declarations }) =>
    declarations.some(blocksAll) ? nodes.filter(node => !blocksAll(node)) : undefined,
  declare: {
    switch(node, context) {
      for (const name of switchesOf(node)) {
        if (name !== 'shorts')
          context.warn(
            `The switch \`${name}\` has no effect here and is dropped. Only \`all\` and \`shorts\` do.`
          )
        else turnOffShorthands(context)
      }
    }
  },
  statements: { exec: say }
}
