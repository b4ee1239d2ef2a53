// Resolves the references between tokens, and gives each token's CSS.
import { messageOf } from '../../common/unknown'
import type { Limits } from '../../options'
import { at, Budget, describePath, memberOf, type Path, type ThemeData } from '../themes/data'
import { withFontsQuoted } from '../themes/fonts'
import { changeColor } from './color-changes'
import { quoteByType } from './dialects/style-dictionary'
import { workOut } from './formulas'
import { type Entry, Groups, parsePointer } from './groups'
import {
  ALIASES,
  CHANGES,
  holdsTokens,
  idOf,
  isName,
  isToken,
  type Members,
  WHOLE_ALIAS,
  WRITTEN
} from './model'
import type { Notes } from './notes'
import { type Reference, type Template, templateOf } from './templates'
import { memberType } from './types'
import { membersToCss, toCss, typeOfValue, unknownKeysIn } from './values'

/** What tokens have besides their CSS, by the `idOf` of their paths. */
export interface TokenDetails {
  /** For a whole alias, and for a shadow or border that holds aliases. */
  templates: Map<string, Template>
  /** The members of a typography, whose `font` shorthand has no room for some, and `value`, `type` and the like. */
  parts: Map<string, Members>
  /** Each token whose value is an object or a list, with no reference left in it. */
  objects: Map<string, Members>
  /** Whether any token is written with `value`, and no `$`. */
  hasValueKeys: boolean
}

/** What an alias may mean when there is no such token. */
export interface Outside {
  /** Plain data, lowest first. */
  values: readonly unknown[]
  /** An alias may start with the name of a Tokens Studio set, though it need not. */
  setNames: ReadonlySet<string>
}

/** A value with no reference left in it. */
interface Resolved {
  value: ThemeData
  type: string | undefined
  /** The token that the value is a whole alias of. */
  alias?: Path
  /** What a copy of the value costs. Aliases share values, so the size must be counted before it is printed. */
  nodes: number
  bytes: number
  depth: number
}

export class TokenReader {
  readonly details: TokenDetails = {
    templates: new Map(),
    parts: new Map(),
    objects: new Map(),
    hasValueKeys: false
  }
  private readonly budget: Budget
  private readonly groups: Groups
  private readonly resolved = new Map<string, Resolved>()
  private readonly resolving = new Map<string, Path>()
  private depth = 0

  constructor(
    model: Members,
    limits: Limits,
    private readonly notes: Notes,
    private readonly outside: Outside
  ) {
    this.budget = new Budget(limits)
    this.groups = new Groups(model, this.budget)
  }

  /** The values of the tokens that `shape`, one of the trees that were merged into the model, has a key for. */
  read(shape: Members): Members {
    return this.readGroup(this.groups.root, shape)
  }

  private readGroup(group: Entry, shape?: ThemeData): Members {
    const values: Members = new Map()
    const wanted =
      shape instanceof Map && !shape.has('$extends') && !shape.has('$ref') && !isToken(shape)
        ? shape
        : undefined
    for (const key of (wanted ?? group.members).keys()) {
      // Paths are copied and compared, so a deep entry costs more than a shallow one.
      this.budget.spend(group.path, 1 + (group.path.length >> 2))
      const member = group.members.get(key)
      if (!isName(key) || member === undefined) continue
      const entry = this.groups.child(group, key)
      if (!entry) values.set(key, member)
      else if (!isToken(entry.members)) values.set(key, this.readGroup(entry, wanted?.get(key)))
      else if (!holdsTokens(entry.members)) values.set(key, this.readToken(entry))
      else values.set(key, new Map([['$root', this.readToken(entry)], ...this.readGroup(entry)]))
    }
    return values
  }

  private readToken(token: Entry): ThemeData {
    const path = outputPath(token)
    const resolved = this.resolveToken(token)
    const { value, type, alias } = resolved
    const id = idOf(path)
    this.budget.spendText(path, id.length)
    const printed = this.print(resolved, path)
    const css = token.members.has(WRITTEN) ? quoteByType(printed, type) : printed
    if (!alias) for (const key of unknownKeysIn(value, type)) this.notes.passOver(key, token.path)
    const template = typeof css === 'string' && this.templateFor(token, resolved, css)
    if (template) this.details.templates.set(id, template)
    const parts = partsOf(token.members, resolved, printed)
    this.details.hasValueKeys ||= token.members.has(WRITTEN)
    if (parts) this.details.parts.set(idOf(token.path), parts)
    if (typeof value === 'object' && value !== null)
      this.details.objects.set(id, new Map(Object.entries({ $value: value, $type: type ?? null })))
    return css
  }

  private templateFor(
    { path, members }: Entry,
    { value, type, alias }: Resolved,
    css: string
  ): Template | undefined {
    if (alias) return [{ path: alias, css }]
    const kind = typeOfValue(value, type)
    if (kind !== 'shadow' && kind !== 'border') return undefined
    const refer = (written: ThemeData): Reference | undefined => {
      const target = this.resolve(written, undefined, path)
      const text = this.print(target, path)
      return target.alias && typeof text === 'string' ? { path: target.alias, css: text } : undefined
    }
    return templateOf(members.get('$value') ?? null, value, kind, refer)
  }

  private print({ value, type }: Resolved, path: Path): ThemeData {
    return checking(path, () => toCss(value, type))
  }

  private resolveToken({ path, members, type }: Entry): Resolved {
    const id = idOf(path)
    const known = this.resolved.get(id)
    if (known) return known
    if (this.resolving.has(id)) {
      const chain = [...this.resolving.values()].slice([...this.resolving.keys()].indexOf(id))
      throw new Error(
        `Tokens refer to each other in a cycle: ${[...chain, path].map(describePath).join(' → ')}.`
      )
    }
    this.resolving.set(id, path)
    const resolved = { ...this.resolve(members.get('$value') ?? null, type, path) }
    resolved.type = members.has('$type') ? type : (resolved.type ?? type)
    if (resolved.type === undefined) resolved.value = withFontsQuoted(resolved.value, path)
    const changes = members.has(CHANGES) && this.resolve(members.get(CHANGES) ?? null, undefined, path).value
    for (const change of Array.isArray(changes) ? changes : []) {
      if (change instanceof Map)
        resolved.value = checking(path, () =>
          changeColor(asColor(resolved.value), change, asColor(change.get('color') ?? null))
        )
      resolved.alias = undefined
    }
    this.resolving.delete(id)
    this.resolved.set(id, resolved)
    return resolved
  }

  private resolve(value: ThemeData, type: string | undefined, from: Path): Resolved {
    this.budget.checkDepth(from, ++this.depth)
    const resolved = this.resolveValue(value, type, from)
    this.depth--
    this.budget.checkDepth(from, resolved.depth)
    return resolved
  }

  private resolveValue(value: ThemeData, type: string | undefined, from: Path): Resolved {
    if (typeof value === 'string') return this.resolveText(value, type, from)
    if (typeof value !== 'object' || value === null) return this.leaf(value, from)
    const pointer = value instanceof Map ? value.get('$ref') : undefined
    if (typeof pointer === 'string') return this.follow(parsePointer(pointer, from), from)
    const total = this.leaf(null, from)
    const add = (item: ThemeData, itemType: string | undefined): ThemeData => {
      const part = this.resolve(item, itemType, from)
      total.nodes += part.nodes
      total.bytes += part.bytes
      total.depth = Math.max(total.depth, part.depth + 1)
      // The alias of a line height is read by the rules of its target.
      return part.type === 'lineHeight' ? this.print(part, from) : part.value
    }
    total.value = Array.isArray(value)
      ? value.map(item => add(item, type))
      : new Map(Array.from(value, ([key, item]) => [key, add(item, memberType(key))]))
    return total
  }

  private resolveText(text: string, type: string | undefined, from: Path): Resolved {
    const alias = WHOLE_ALIAS.exec(text)?.[1]
    if (alias) return this.follow(alias.trim().split('.'), from)
    const filled = text.replace(ALIASES, (written, name: string, index: number) => {
      const target = this.follow(name.trim().split('.'), from)
      // In `{step}rem` the text has a unit for a size that has none.
      const hasUnit = /[a-z%]/i.test(text.charAt(index + written.length))
      const css = this.print(hasUnit ? { ...target, type: undefined } : target, from)
      if (typeof css !== 'object') return String(css)
      throw new Error(
        `${describePath(from)} has ${describePath([name])} inside its text, but that is not one CSS value.`
      )
    })
    const leaf = this.leaf(filled, from)
    leaf.value = checking(from, () => workOut(filled, type, filled !== text))
    return leaf
  }

  private leaf(value: string | number | boolean | null, from: Path): Resolved {
    const bytes = String(value).length
    this.budget.spend(from)
    this.budget.spendText(from, bytes)
    return { value, type: undefined, nodes: 1, bytes, depth: 0 }
  }

  private follow(written: Path, from: Path): Resolved {
    const [first = ''] = written
    const hasSetName = this.outside.setNames.has(first) && !this.groups.root.members.has(first)
    const keys = hasSetName ? written.slice(1) : written
    let found
    try {
      found = this.groups.find(keys, from)
    } catch (error) {
      const plain = this.outside.values.map(values => keys.reduce(memberOf, values)).findLast(isPlainValue)
      if (plain === undefined) throw error
      return { ...this.leaf(Array.isArray(plain) ? plain.join(', ') : plain, from), alias: keys }
    }
    return this.followInto(found.entry, found.rest, keys, from)
  }

  private followInto(entry: Entry, rest: Path, keys: Path, from: Path): Resolved {
    const token = isToken(entry.members) ? entry : this.groups.child(entry, '$root')
    if (!token || !isToken(token.members)) {
      throw new Error(
        `${describePath(from)} refers to ${describePath(keys)}, which is a group. Name one of its tokens.`
      )
    }
    const target = this.resolveToken(token)
    this.budget.spend(from, target.nodes)
    this.budget.spendText(from, target.bytes)
    if (rest[0] === '$type') return this.leaf(target.type ?? null, from)
    if (rest.length <= 1) return { ...target, alias: outputPath(token) }
    const value = at(target.value, rest.slice(1))
    if (value === undefined) {
      throw new Error(
        `${describePath(from)} refers to ${describePath(keys)}, but that token's value has no such part.`
      )
    }
    return { ...target, value, type: undefined, alias: undefined }
  }
}

/** The standard's object keeps its colour space through a change of opacity. Any other form becomes text. */
function asColor(value: ThemeData): ThemeData {
  return value instanceof Map && !value.has('colorSpace') ? toCss(value, 'color') : value
}

function isPlainValue(value: unknown): value is string | number | (string | number)[] {
  return [value].flat().every(item => typeof item === 'string' || typeof item === 'number')
}

function checking<Result>(path: Path, action: () => Result): Result {
  try {
    return action()
  } catch (error) {
    throw new Error(`The token ${describePath(path)} is not valid: ${messageOf(error)}`, { cause: error })
  }
}

function partsOf(token: Members, { value, type }: Resolved, css: ThemeData): Members | undefined {
  const written = token.get(WRITTEN)
  const isTypography = typeOfValue(value, type) === 'typography'
  if (!(written instanceof Map)) return isTypography && value instanceof Map ? membersToCss(value) : undefined
  if (!(value instanceof Map) || css instanceof Map) return new Map(written).set('value', css)
  const members = membersToCss(value)
  return new Map([
    ...(isTypography ? members : []),
    ...written,
    ['value', new Map(members).set('$root', css)]
  ])
}

function outputPath({ path, members }: Entry): Path {
  return holdsTokens(members) ? [...path, '$root'] : path
}
