// The custom properties that a map stands for.
import type { Context } from '../../engine/context'
import { toText } from '../../engine/text'
import { isMap, type MapValue, readEntry, type Value } from '../../engine/value'
import type { Template } from '../../formats/tokens/templates'
import { warnOnce } from './files'
import { checkNesting } from './maps'
import { readingOf } from './token-details'

export interface Variable {
  path: readonly string[]
  value: string
  /** The value in pieces, if it has aliases that may stay `var()`. */
  template: Template | undefined
}

/** By their names, without a prefix or dashes. */
export type Variables = Map<string, Variable>

const VAR = /\bvar\(\s*--([\w-]+)/g
const NOT_VALUES = new Set(['modules', '$schema'])

/** A key that starts with `--` is a whole name already. */
export function variableName(path: readonly string[]): string {
  const last = path.at(-1) ?? ''
  const name = last.startsWith('--')
    ? last.slice(2)
    : path.flatMap(key => (key === '' || key === '$root' ? [] : key.replace(/^--/, ''))).join('-')
  return name.replace(/\s+/g, '-').replace(/[^\w\u0080-\uffff-]/g, '\\$&')
}

function joined(template: Template): string {
  return template.map(piece => (typeof piece === 'string' ? piece : piece.css)).join('')
}

export function variablesOf(map: MapValue, context: Context): Variables {
  const templates = readingOf(map, context)?.tokens?.templates
  const variables: Variables = new Map()
  const path: string[] = []
  const outer: Value[] = []

  const add = (value: string): void => {
    const name = variableName(path)
    const earlier = variables.get(name)
    if (earlier) {
      warnOnce(
        `\`${earlier.path.join('.')}\` and \`${path.join('.')}\` both give the variable \`--${name}\`, so only the second is written. Rename one.`,
        context
      )
    }
    const template = templates?.size ? templates.get(JSON.stringify(path)) : undefined
    // A later layer may have given the token a value of its own.
    variables.set(name, {
      path: [...path],
      value,
      template: template && joined(template) === value ? template : undefined
    })
  }

  const visit = (value: Value): void => {
    context.budget.spendSteps(8 + path.length)
    const isNested = typeof value !== 'string' && value.kind === 'list' && value.items.some(isMap)
    if (!isMap(value) && !isNested) return value === 'null' ? undefined : add(toText(value, context))
    checkNesting(value, outer, context)
    outer.push(value)
    for (const [key, child] of isMap(value) ? value.entries : value.items.entries()) {
      const name = typeof key === 'number' ? String(key + 1) : key
      if (path.length === 0 && NOT_VALUES.has(name)) continue
      path.push(name)
      visit(readEntry(child))
      path.pop()
    }
    outer.pop()
  }

  visit(map)
  return variables
}

/** The value, with `var()` for each alias whose target is among `declared` and still has that value. */
export function textOf(
  name: string,
  { value, template }: Variable,
  declared: Variables,
  start: string
): string {
  const text = template?.map(piece => {
    if (typeof piece === 'string') return piece
    const target = variableName(piece.path)
    return target !== name && declared.get(target)?.value === piece.css ? `var(${start}${target})` : piece.css
  })
  if (text || start === '--') return text?.join('') ?? value
  // Keys that are names already refer to each other by those names.
  return value.replace(VAR, (written, target: string) =>
    declared.get(target)?.path.at(-1) === `--${target}` ? `var(${start}${target}` : written
  )
}

/** The names of the variables that a variable's text reads. */
export function targetsOf({ value, template }: Variable): string[] {
  const aliases =
    template?.flatMap(piece => (typeof piece === 'string' ? [] : variableName(piece.path))) ?? []
  return [...aliases, ...Array.from(value.matchAll(VAR), ([, name = '']) => name)]
}
