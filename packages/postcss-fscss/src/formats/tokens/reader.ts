import { messageOf } from '../../common/unknown'
import type { Limits } from '../../options'
import { Budget, describePath, type Path, type ThemeData } from '../themes/data'
import { Groups, isToken, parsePointer, WHOLE_ALIAS, type Entry, type Members } from './groups'
import { toCss, typographyParts } from './values'

/** A value with no reference left in it. */
interface Resolved {
  value: ThemeData
  type: string | undefined
  /** The token that the value is a whole alias of. */
  alias?: string[]
  /** What a copy of the value costs. Aliases share values, so the size must be counted before it is printed. */
  nodes: number
  bytes: number
  depth: number
}

/** Resolves the references between the tokens of one file. */
export class TokenReader {
  readonly aliases = new Map<string, string[]>()
  readonly parts = new Map<string, Members>()
  private readonly budget: Budget
  private readonly groups: Groups
  private readonly resolved = new Map<string, Resolved>()
  private readonly resolving = new Map<string, Path>()
  private depth = 0

  constructor(file: Members, limits: Limits) {
    this.budget = new Budget(limits)
    this.groups = new Groups(file, this.budget)
  }

  readAll(): Members {
    return this.readGroup(this.groups.root)
  }

  private readGroup(group: Entry): Members {
    const values: Members = new Map()
    for (const [key, member] of group.members) {
      // Paths are copied and compared, so a deep entry costs more than a shallow one.
      this.budget.spend(group.path, 1 + (group.path.length >> 2))
      if (key.startsWith('$') && key !== '$root') continue
      const entry = this.groups.child(group, key)
      if (!entry) values.set(key, member)
      else if (!isToken(entry.members)) values.set(key, this.readGroup(entry))
      else if (!holdsTokens(entry.members)) values.set(key, this.readToken(entry, entry.path))
      else
        values.set(
          key,
          new Map([['$root', this.readToken(entry, outputPath(entry))], ...this.readGroup(entry)])
        )
    }
    return values
  }

  private readToken(token: Entry, path: Path): ThemeData {
    const resolved = this.resolveToken(token)
    const id = JSON.stringify(path)
    this.budget.spendText(path, id.length)
    if (resolved.alias) this.aliases.set(id, resolved.alias)
    const css = this.print(resolved, path)
    const parts = typographyParts(resolved.value, resolved.type)
    if (parts) this.parts.set(id, parts)
    return css
  }

  private print({ value, type }: Resolved, path: Path): ThemeData {
    try {
      return toCss(value, type)
    } catch (error) {
      throw new Error(`The token ${describePath(path)} is not valid: ${messageOf(error)}`, { cause: error })
    }
  }

  private resolveToken({ path, members, type }: Entry): Resolved {
    const id = JSON.stringify(path)
    const known = this.resolved.get(id)
    if (known) return known
    if (this.resolving.has(id)) {
      const chain = [...this.resolving.values()].slice([...this.resolving.keys()].indexOf(id))
      throw new Error(
        `Tokens refer to each other in a cycle: ${[...chain, path].map(describePath).join(' → ')}.`
      )
    }
    this.resolving.set(id, path)
    const value = this.resolve(members.get('$value') ?? null, path)
    this.resolving.delete(id)
    const resolved = { ...value, type: members.has('$type') ? type : (value.type ?? type) }
    this.resolved.set(id, resolved)
    return resolved
  }

  private resolve(value: ThemeData, from: Path): Resolved {
    this.budget.checkDepth(from, ++this.depth)
    const resolved = this.resolveValue(value, from)
    this.depth--
    this.budget.checkDepth(from, resolved.depth)
    return resolved
  }

  private resolveValue(value: ThemeData, from: Path): Resolved {
    if (typeof value === 'string') return this.resolveText(value, from)
    if (typeof value !== 'object' || value === null) return this.leaf(value, from)
    const pointer = value instanceof Map ? value.get('$ref') : undefined
    if (typeof pointer === 'string') return this.follow(parsePointer(pointer, from), from)
    const total = this.leaf(null, from)
    const add = (item: ThemeData): ThemeData => {
      const part = this.resolve(item, from)
      total.nodes += part.nodes
      total.bytes += part.bytes
      total.depth = Math.max(total.depth, part.depth + 1)
      return part.value
    }
    total.value = Array.isArray(value)
      ? value.map(add)
      : new Map(Array.from(value, ([key, item]) => [key, add(item)]))
    return total
  }

  private resolveText(text: string, from: Path): Resolved {
    const alias = WHOLE_ALIAS.exec(text)?.[1]
    if (alias) return this.follow(alias.trim().split('.'), from)
    // Aliases inside text, as in `1px solid {color.line}`, are not in the format, but many tools write them.
    const filled = text.replace(/\{([^{}"':;]+)\}/g, (_, name: string) => {
      const css = this.print(this.follow(name.trim().split('.'), from), from)
      if (typeof css !== 'object') return String(css)
      throw new Error(
        `${describePath(from)} has ${describePath([name])} inside its text, but that is not one CSS value.`
      )
    })
    return this.leaf(filled, from)
  }

  private leaf(value: string | number | boolean | null, from: Path): Resolved {
    const bytes = String(value).length
    this.budget.spend(from)
    this.budget.spendText(from, bytes)
    return { value, type: undefined, nodes: 1, bytes, depth: 0 }
  }

  private follow(keys: Path, from: Path): Resolved {
    const { entry, rest } = this.groups.find(keys, from)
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
    let value: ThemeData | undefined = target.value
    for (const key of rest.slice(1)) {
      value = value instanceof Map ? value.get(key) : Array.isArray(value) ? value[Number(key)] : undefined
    }
    if (value === undefined) {
      throw new Error(
        `${describePath(from)} refers to ${describePath(keys)}, but that token's value has no such part.`
      )
    }
    return { ...target, value, type: undefined, alias: undefined }
  }
}

/** A token with tokens inside is an older way to write `$root`. */
function holdsTokens(members: Members): boolean {
  for (const [key, member] of members) {
    if (!key.startsWith('$') && member instanceof Map && isToken(member)) return true
  }
  return false
}

function outputPath({ path, members }: Entry): string[] {
  return holdsTokens(members) ? [...path, '$root'] : path
}
