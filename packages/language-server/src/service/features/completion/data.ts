// In `data()` and `@st-plot()`: data files and their columns.
import { unquote } from '../../../../../postcss-fscss/src/syntax/quotes'
import { argumentName } from '../../callees'
import type { OpenBracket } from '../../cursor'
import { findMember } from '../../resolve'
import type { Request, Source } from './items'
import { keyChoices } from './keys'
import { completePath } from './paths'

const DATA_FILE = /\.(?:[ct]sv|txt|json5?)$/i

/** Which of its arguments is the file, if it reads one. */
function fileArgument({ analysis }: Request, { callee }: OpenBracket): number | undefined {
  if (callee === 'data') return 0
  const [name = '', namespace] = callee[0] === '@' ? callee.slice(1).split('.').reverse() : []
  // By the name that it was declared with, as an import may give it another.
  return name && findMember(analysis, 'define', { name, namespace })?.name === 'st-plot' ? 1 : undefined
}

export const data: Source = async request => {
  const { project, sheet, cursor } = request
  const bracket = cursor.brackets.slice(-2).findLast(({ callee }) => callee !== '')
  const position = bracket && fileArgument(request, bracket)
  if (!bracket || position === undefined) return undefined
  const { items, callee } = bracket
  const argument = items.at(-1) ?? ''
  const name = argumentName(argument)
  if (name === 'file' || (!name && items.length - 1 === position))
    return cursor.string === undefined ? undefined : completePath(request, cursor.string, DATA_FILE)

  // In `y: {high, low}` and `where: (country: Kenya)`, the columns are in the inner bracket.
  const inner = cursor.brackets.at(-1)
  const typed = (
    inner === bracket ? argument.slice(name ? name.length + 1 : 0) : (inner?.items.at(-1) ?? '')
  ).trimStart()
  const isColumn = name
    ? /^(?:x|y|by|column)$/.test(name) || (name === 'where' && inner !== bracket)
    : callee === 'data' && items.length === 2
  const file = items.find(item => argumentName(item) === 'file')?.slice('file:'.length) ?? items[position]
  if (!isColumn || !file || /[$@:\n]/.test(typed)) return undefined
  const path = unquote(file.trim())
  const columns = await project.compiles.run('columns', sheet.file, { path }).catch(() => [])
  return keyChoices(request, typed, new Map(columns.map(column => [column, undefined])))
}
