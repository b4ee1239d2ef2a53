// `exec(_log, "text")` and the switches `exec.obj.block(…)`.
import type { AtRule } from 'postcss'
import { didYouMean } from '../../common/nearest'
import type { Context, Note } from '../../engine/context'
import type { Walker } from '../../engine/language'
import type { Body } from '../../engine/module'
import { toCssString, unquote, unwrap } from '../../syntax/quotes'
import { splitList } from '../../syntax/scanner'
import { bracketText, kindOf } from '../../syntax/statements'
import { evaluateText } from '../../engine/evaluate'
import { bind } from '../define/parameters'

const LEVELS = new Map<string, Note['level']>([
  ['_log', 'log'],
  ['_info', 'info'],
  ['_warn', 'warning'],
  ['_error', 'warning']
])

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
    unquote(evaluateText(text[0] === '`' ? toCssString(unwrap(text)) : text, 'value', context))
  )
  context.note(level, evaluated.join(' '))
  return true
}

function switchesOf(node: AtRule): string[] {
  return kindOf(node) === 'switch' ? splitList(bracketText(node)).map(unquote) : []
}

export function blocksAll(node: AtRule): boolean {
  return switchesOf(node).includes('all')
}

export function isBlocked({ declarations }: Body): boolean {
  return declarations.some(blocksAll)
}

export const exec: Walker = {
  declare: {
    switch(node, context) {
      const { module } = context.call
      for (const name of switchesOf(node)) {
        if (name !== 'shorts')
          context.warn(
            `The switch \`${name}\` has no effect here and is dropped. Only \`all\` and \`shorts\` do.`
          )
        else if (module === context.entry) context.allowsShorthands = false
        else module.allowsShorthands = false
      }
    }
  },
  statements: { exec: say }
}
