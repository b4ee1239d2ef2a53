// Tells a file's dialect by its content, and reads its tokens into the model.
import { quote } from '../../file-error'
import { at, entriesOf, type ThemeData } from '../../themes/data'
import { CHANGES, GROUP_TYPE, isName, type Members, WRITTEN } from '../model'
import { isStudioType, standardType } from '../types'
import type { Notes } from '../notes'
import { lineHeightToCss } from '../values'
import { overrideFor, OVERRIDES } from './primer'
import { DESCRIPTIVE_KEYS, hasValue, hasValueAndType, isValueForm, looksLikeRem } from './style-dictionary'

const KNOWN_CHANGES = ['alpha', 'lighten', 'darken', 'mix']
/** What is in `$extensions` is by the standard no part of a value, but tools do put these there. */
const CHANGING_EXTENSIONS = [...KNOWN_CHANGES, 'modify', 'modifiers', 'opacity']

const IN_PIXELS = "It is read as px, where Style Dictionary's CSS transforms would give rem. Write the unit."

/** Whether there is a key of one of these names at any depth, outside lists. */
export function hasKeyWithin(value: unknown, keys: readonly string[]): boolean {
  // The set grows while it is read, so neither depth nor cycles matter.
  const seen = new Set([value])
  for (const node of seen) {
    if (typeof node !== 'object' || node === null || Array.isArray(node)) continue
    for (const [key, child] of entriesOf(node)) {
      if (keys.includes(key)) return true
      if (typeof child === 'object') seen.add(child)
    }
  }
  return false
}

export function isStandardForm(value: unknown): boolean {
  return hasKeyWithin(value, ['$value', '$extends'])
}

export interface Manner {
  primerTheme: string
  notes: Notes
}

/** The file in the model, or `undefined` if it is plain data. `isSure` says that it is known to hold tokens. */
export function toModel(file: Members, isSure: boolean, manner: Manner): Members | undefined {
  const isStandard = isStandardForm(file)
  if (!isStandard && !isSure && !isValueForm(file)) return undefined
  if (file.has('$value')) throw new Error('A design token file must be an object of named tokens and groups.')
  const root = new FileReader(isStandard, manner).group(file, undefined)
  // Each token has taken it along, and it must not reach those of another file.
  root.delete('$type')
  return root
}

class FileReader {
  private readonly path: string[] = []

  constructor(
    private readonly isStandard: boolean,
    private readonly manner: Manner
  ) {}

  group(node: Members, outerType: string | undefined): Members {
    const group: Members = new Map()
    const type = typeOf(node.get('$type') ?? (this.isStandard ? undefined : node.get('type')))
    if (type) group.set('$type', type)
    // What it extends may have a type, which is nearer than that of the groups around it.
    const innerType = type ?? (node.has('$ref') || node.has('$extends') ? undefined : outerType)
    for (const [key, member] of node) {
      if (key === '$extends' || key === '$ref') group.set(key, member)
      else if (key === 'modules' && this.path.length === 0 && !this.isStandard) group.set(key, member)
      else if (!isName(key)) this.checkGroupKey(key)
      else if (member instanceof Map) group.set(key, this.child(key, member, innerType))
      else if (this.isStandard || !/^(?:type|comment|description)$/.test(key)) group.set(key, member)
    }
    if (group.has('$ref') || group.has('$extends')) this.inherit(group, outerType)
    return group
  }

  /** A misspelt `$value` would make an empty group of a token. */
  private checkGroupKey(key: string): void {
    if (this.path.length > 0 && /^\$v/i.test(key) && key !== '$version')
      this.manner.notes.add(quote(key), 'It has no `$value`, so it is left out.', this.path)
  }

  private inherit(members: Members, groupType: string | undefined): void {
    if (groupType) members.set(GROUP_TYPE, groupType)
  }

  private child(key: string, node: Members, groupType: string | undefined): Members {
    this.path.push(key)
    const child = this.isToken(node) ? this.token(node, groupType) : this.group(node, groupType)
    this.path.pop()
    return child
  }

  private isToken(node: Members): boolean {
    return node.has('$value') || (this.isStandard ? hasValueAndType(node) : hasValue(node))
  }

  private holdsToken(node: ThemeData): node is Members {
    return node instanceof Map && (this.isToken(node) || [...node.values()].some(one => this.holdsToken(one)))
  }

  private token(written: Members, groupType: string | undefined): Members {
    const extensions = written.get('$extensions') ?? written.get('extensions')
    const overrides = at(extensions, [OVERRIDES])
    const override = overrides instanceof Map ? overrideFor(overrides, this.manner.primerTheme) : undefined
    const node = override ? new Map([...written, ...override]) : written
    const valueKey = node.has('$value') ? '$value' : 'value'
    const writtenType = node.get('$type') ?? node.get('type')
    const type = typeOf(writtenType)
    const value = node.get(valueKey) ?? null
    const isStudio = valueKey === 'value' || (typeof writtenType === 'string' && isStudioType(writtenType))
    const token: Members = new Map([['$value', isStudio ? withLineHeight(value) : value]])
    if (type) token.set('$type', type)
    this.inherit(token, groupType)
    if (valueKey === 'value') token.set(WRITTEN, written)
    if (looksLikeRem(value, writtenType ?? groupType))
      this.manner.notes.add('a size with no unit', IN_PIXELS, this.path)
    for (const [key, member] of node) {
      if (key === valueKey || member === null) continue
      if (!key.startsWith('$') && this.holdsToken(member) && (key !== 'original' || !node.has('path')))
        token.set(key, this.child(key, member, type ?? groupType))
      else if (key !== 'alpha' && !DESCRIPTIVE_KEYS.has(key.replace(/^\$/, ''))) this.passOver(key)
    }
    const changes = this.changes(node.get('alpha') ?? null, extensions)
    return changes.length > 0 ? token.set(CHANGES, changes) : token
  }

  private changes(alpha: ThemeData, extensions: ThemeData | undefined): Members[] {
    const changes: Members[] = []
    for (const [vendor, data] of extensions instanceof Map ? extensions : []) {
      if (CHANGING_EXTENSIONS.includes(vendor)) this.passOver(`$extensions.${vendor}`)
      for (const key of CHANGING_EXTENSIONS) {
        const change = data instanceof Map ? (data.get(key) ?? null) : null
        if (change === null) continue
        const type = String(at(change, ['type']))
        if (vendor !== 'studio.tokens' || key !== 'modify') this.passOver(`$extensions.${vendor}.${key}`)
        else if (change instanceof Map && KNOWN_CHANGES.includes(type)) changes.push(change)
        else this.passOver(`modify: ${type}`)
      }
    }
    // In Primer's own CSS, an `alpha` of 1 leaves a translucent colour as it is.
    if (alpha !== null && alpha !== 1) changes.push(new Map(Object.entries({ type: 'alpha', value: alpha })))
    return changes
  }

  private passOver(key: string): void {
    this.manner.notes.passOver(key, this.path)
  }
}

function typeOf(written: ThemeData | undefined): string | undefined {
  return typeof written === 'string' ? standardType(written) : undefined
}

function withLineHeight(value: ThemeData): ThemeData {
  const height = value instanceof Map ? value.get('lineHeight') : undefined
  const isScalar = typeof height === 'string' || typeof height === 'number'
  return value instanceof Map && isScalar
    ? new Map(value).set('lineHeight', lineHeightToCss(String(height)))
    : value
}
