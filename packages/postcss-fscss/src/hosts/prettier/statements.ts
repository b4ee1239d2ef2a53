// The layout of FSCSS's own statements, up to their block or semicolon.
import type { AtRule, Declaration } from 'postcss'
import type { Doc } from 'prettier'
import { builders } from 'prettier/doc'
import { findTopLevel, isBracket, skipBracket, skipSpace } from '../../syntax/scanner'
import { kindOf, skipPath } from '../../syntax/statements'
import { paramsAsWritten, rawText, valueAsWritten } from '../source/written'
import { aligned, endsInLineComment, shifted, singleSpaced } from './lines'
import { isMap, printList } from './lists'

const HOLDS_CODE = new Set(['store', 'pattern', 'inline', 'prefixed-rules'])
const HAS_SIGNATURE = new Set(['define', 'event', 'include', 'array'])

/** Where the list starts, and the text before it. */
function findList(kind: string, params: string): [head: string, start: number] | undefined {
  if (kind === 'call') return ['', 0]
  if (kind === 'import') {
    const [head, exec = ''] = /^\(\s*(exec)?\s*(?=\()/.exec(params) ?? []
    const isNamed = head !== undefined && /^\s*from\b/.test(params.slice(skipBracket(params, head.length)))
    return isNamed ? [`(${exec}`, head.length] : undefined
  }
  if (kind === 'use' || kind === 'array-change') {
    const start = findTopLevel(params, kind === 'use' ? '(' : '!')
    const bracket = kind === 'use' ? start : params.indexOf('[', start)
    const head = params.slice(0, bracket)
    return start < 0 || /\/[/*]/.test(head) ? undefined : [singleSpaced(head), bracket]
  }
  const nameEnd = skipPath(params, 0)
  return HAS_SIGNATURE.has(kind) && nameEnd > 0
    ? [params.slice(0, nameEnd), skipSpace(params, nameEnd)]
    : undefined
}

function printParams(kind: string, params: string): Doc {
  const [head = '', start = params.length] = findList(kind, params) ?? []
  if (params[start] !== '(' && params[start] !== '[')
    return shifted(HOLDS_CODE.has(kind) ? params : singleSpaced(params), HOLDS_CODE.has(kind))
  const end = skipBracket(params, start)
  const tail = singleSpaced(params.slice(end))
  return [
    head,
    printList(params.slice(start, end), kind === 'use' ? 'data' : 'text'),
    shifted(tail.includes('//') ? tail : tail.replace(/^from/, ' from').replace(/ \)$/, ')'))
  ]
}

/** Comments between the parts of a statement stay where they are. */
export function printGap(gap: string, plain: string): Doc {
  if (!gap.includes('/')) return plain
  return [' ', aligned(gap.trim()), endsInLineComment(gap.trim()) ? builders.hardline : ' ']
}

const LOOP_VARIABLES = /^\$[\w-]+(?:\s*,\s*\$[\w-]+)+(?=\s+in\b)/

export function printHead(node: AtRule): Doc {
  const kind = kindOf(node)
  const written = paramsAsWritten(node)
  const params =
    node.name === 'each'
      ? written.replace(LOOP_VARIABLES, names => names.split(/\s*,\s*/).join(', '))
      : written
  if (kind === 'words') return aligned(params)
  const afterName = node.raws.afterName ?? ''
  const isGlued = afterName === '' || params === '' || (kind === 'import' && params[0] === '(')
  return [
    kind === undefined ? '@' : rawText(node.raws.sigil),
    node.name,
    printGap(afterName, isGlued ? '' : ' '),
    printParams(kind ?? '', params)
  ]
}

/** A variable, or an entry of a group or event. Its value may become part of a name or string, so it is not respelled. */
export function printAssignment(node: Declaration, isVariable: boolean): Doc {
  const value = valueAsWritten(node).replace(/^[ \t\n]+|(?<!\\)[ \t\n]+$/g, '')
  const end = isVariable && value[0] === '(' ? skipBracket(value, 0) : 0
  const [map, flags] = [value.slice(0, end), value.slice(end)]
  const isData = isBracket(map, '(') && /^(?:\s*!\w+)*$/.test(flags) && isMap(map, 'data')
  const between = node.raws.between ?? ':'
  const startsBelow = between.includes('\n') && value.includes('\n') && !isData
  return [
    node.prop,
    between.includes('/') ? shifted(between) : startsBelow ? ':' : ': ',
    isData
      ? [printList(map, 'data'), singleSpaced(flags).replace(/^!/, ' !')]
      : shifted(startsBelow && !between.includes('/') ? `\n${indentationAfter(between)}${value}` : value),
    node.important ? shifted(node.raws.important?.includes('/') ? node.raws.important : ' !important') : '',
    endsInLineComment(value) ? builders.hardline : '',
    ';'
  ]
}

function indentationAfter(between: string): string {
  return between.slice(between.lastIndexOf('\n') + 1)
}
