// The arguments of `@st-plot`, checked.
import { readNumber } from '../arguments'
import { splitList } from '../css'
import type { MixinCall } from '../library'

const MARKS = ['line', 'area', 'dot', 'column', 'bar'] as const
const LAYOUTS = ['grouped', 'stacked'] as const
const CURVES = ['linear', 'smooth', 'step'] as const
const USAGE = '@st-plot(.sales, "./sales.csv", x: month, y: revenue)'

export type Mark = (typeof MARKS)[number]
export type Curve = (typeof CURVES)[number]

export interface Options {
  selector: string
  file: string
  x: string | undefined
  y: string[]
  /** What `as` calls these columns. */
  xLabel: string | undefined
  yLabels: (string | undefined)[]
  by: string | undefined
  where: string | undefined
  mark: Mark
  /** Columns and bars, which are cells of a table. */
  isTable: boolean
  isStacked: boolean
  curve: Curve
  min: number | undefined
  max: number | undefined
  format: string | undefined
  dates: string | undefined
  sort: string | undefined
  title: string | undefined
}

export function unescape(text: string): string {
  return text.replace(/\\(?:([\da-f]{1,6})\s?|(.))/gis, (_, code?: string, plain?: string) =>
    code ? String.fromCodePoint(Math.min(parseInt(code, 16), 0x10ffff)) : (plain ?? '')
  )
}

export function unquote(text: string): string {
  return /^(?:"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*')$/s.test(text) ? unescape(text.slice(1, -1)) : text
}

/** `temp_max as High`. A header that holds ` as ` is written in quotes. */
function readColumnName(text: string): { column: string; label: string | undefined } {
  const [, column = text, label] =
    /^("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^"']*?\S)\s+as\s+(.+)$/s.exec(text) ?? []
  return { column: unquote(column), label: label && unquote(label) }
}

function choose<Choice extends string>(
  name: string,
  given: string | undefined,
  choices: readonly [Choice, ...Choice[]]
): Choice {
  const choice = given === undefined ? choices[0] : choices.find(each => each === given)
  if (choice) return choice
  throw new Error(
    `${name} must be ${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}, but is "${given}"`
  )
}

function refuseSurplus(surplus: string, names: readonly string[]): never {
  const name = /^([\w-]+)\s*[:=]/.exec(surplus)?.[1]
  if (name && names.includes(name))
    throw new Error(`Write "${surplus}" as "${name}: …", with a space after the colon`)
  if (name) throw new Error(`There is no argument named "${name}". A plot takes ${names.join(', ')}`)
  throw new Error(`"${surplus}" needs a name, as in ${USAGE}. Write a list in braces: y: {high, low}`)
}

export function readOptions({ args, rest }: MixinCall, names: readonly string[]): Options {
  const text = (name: string): string | undefined => args[name] && unquote(args[name])
  const bound = (name: string): number | undefined => {
    const given = text(name)
    return given === undefined || given === 'auto' ? undefined : readNumber(given, `${name}, if not auto,`)
  }
  const [selector, file] = [args.st, text('file')]
  if (!selector || !file || /^["']/.test(selector)) {
    throw new Error(`A plot takes a selector and then a data file, as in ${USAGE}`)
  }
  const surplus = rest.find(Boolean)
  if (surplus) refuseSurplus(surplus, names)

  const mark = choose('mark', text('mark'), MARKS)
  const isStacked = choose('layout', text('layout'), LAYOUTS) === 'stacked'
  if (isStacked && mark === 'dot') throw new Error('Dots cannot be stacked. Leave out layout')
  if (args.curve && mark !== 'line' && mark !== 'area') throw new Error('Only lines and areas have a curve')
  const x = args.x ? readColumnName(args.x) : undefined
  const ys = splitList(args.y?.replace(/^\[(.+)\]$/s, '$1') ?? '')
    .filter(Boolean)
    .map(readColumnName)
  return {
    selector,
    file,
    x: x?.column,
    y: ys.map(({ column }) => column),
    xLabel: x?.label,
    yLabels: ys.map(({ label }) => label),
    by: text('by'),
    where: args.where,
    mark,
    isTable: mark === 'column' || mark === 'bar',
    isStacked,
    curve: choose('curve', text('curve'), CURVES),
    min: bound('min'),
    max: bound('max'),
    format: text('format'),
    dates: text('dates'),
    sort: text('sort'),
    title: text('title')
  }
}
