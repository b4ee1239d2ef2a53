import { quote } from '../file-error'
import { didYouMean } from '../../common/nearest'
import { at, describePath, type Budget, type Path, type ThemeData } from '../themes/data'
import { GROUP_TYPE, isToken, type Members, WHOLE_ALIAS } from './model'

/** A token or a group at its place in the file. */
export interface Entry {
  path: string[]
  members: Members
  /** Its own `$type`, or that of the nearest group. */
  type: string | undefined
}

const MOST_DOTS = 8

/** The keys that a `#/a/b` JSON Pointer names. */
export function parsePointer(pointer: string, from: Path): string[] {
  if (!pointer.startsWith('#/')) {
    throw new Error(
      `${describePath(from)} refers to ${quote(pointer)}. A reference is \`{group.token}\`, or a \`$ref\` into the same file such as \`#/group/token\`.`
    )
  }
  return pointer
    .slice(2)
    .split('/')
    .map(key => decodeKey(key).replaceAll('~1', '/').replaceAll('~0', '~'))
}

function decodeKey(key: string): string {
  try {
    return decodeURIComponent(key)
  } catch {
    // A bare `%`, as in a token named `50%`.
    return key
  }
}

/** The tree of groups, with `$extends` applied to each one only when it is visited. */
export class Groups {
  private readonly extended = new Map<Members, Members>()
  private readonly extending = new Set<Members>()
  /** For a group that overrides an inherited one of the same name, that one. */
  private readonly overridden = new Map<Members, Members>()

  constructor(
    private readonly file: Members,
    private readonly budget: Budget
  ) {}

  get root(): Entry {
    return this.enter(this.file, [], undefined)
  }

  child(parent: Entry, key: string): Entry | undefined {
    const members = parent.members.get(key)
    return members instanceof Map ? this.enter(members, [...parent.path, key], parent.type) : undefined
  }

  /** Follows `keys` as far as groups go, and returns those that point inside a token. */
  find(keys: Path, from: Path): { entry: Entry; rest: Path } {
    let entry = this.root
    let index = 0
    for (; index < keys.length; index++) {
      let key = keys[index] ?? ''
      // Style Dictionary writes `{a.b.value}`.
      if (
        key === '$value' ||
        key === '$type' ||
        (isToken(entry.members) && key === 'value' && !entry.members.has(key))
      )
        break
      // The format forbids dots in names, but scales such as `0.5` are common.
      for (
        let end = index + 2;
        !entry.members.has(key) && end <= Math.min(keys.length, index + MOST_DOTS);
        end++
      ) {
        const dotted = keys.slice(index, end).join('.')
        if (entry.members.has(dotted)) [key, index] = [dotted, end - 1]
      }
      const next = this.child(entry, key)
      if (!next && isToken(entry.members) && at(entry.members.get('$value'), [key]) !== undefined)
        return { entry, rest: ['$value', ...keys.slice(index)] }
      if (!next) {
        const names = [...entry.members.keys()].filter(name => !name.startsWith('$'))
        throw new Error(
          `${describePath(from)} refers to ${describePath(keys)}, but there is no token or group ${describePath([...entry.path, key])}.${didYouMean(key, names)}`
        )
      }
      entry = next
    }
    return { entry, rest: keys.slice(index) }
  }

  private enter(own: Members, path: string[], inheritedType: string | undefined): Entry {
    const members = this.extend(own, path)
    const type = members.get('$type') ?? members.get(GROUP_TYPE)
    return { path, members, type: typeof type === 'string' ? type : inheritedType }
  }

  private extend(own: Members, path: Path): Members {
    const reference = own.get('$extends') ?? own.get('$ref')
    const overridden = this.overridden.get(own)
    if (isToken(own) || (reference === undefined && !overridden)) return own
    const known = this.extended.get(own)
    if (known) return known
    if (this.extending.has(own)) throw cycleError(path)
    this.extending.add(own)
    this.budget.checkDepth(path, this.extending.size)
    const inherited = reference === undefined ? own : this.inherit(own, reference, path)
    const members =
      overridden && !isToken(inherited)
        ? this.merge(this.extend(overridden, path), inherited, path)
        : inherited
    this.extending.delete(own)
    this.extended.set(own, members)
    return members
  }

  private inherit(own: Members, reference: ThemeData, path: Path): Members {
    const text = reference instanceof Map ? reference.get('$ref') : reference
    if (typeof text !== 'string') {
      throw new Error(
        `The \`$extends\` or \`$ref\` of ${describePath(path)} must be text, such as \`{group}\`.`
      )
    }
    const keys = WHOLE_ALIAS.exec(text)?.[1]?.split('.') ?? parsePointer(text, path)
    if (keys.every((key, index) => key === path[index])) throw cycleError(path)
    const { entry, rest } = this.find(keys, path)
    if (rest.length > 0 || isToken(entry.members)) {
      if (!own.has('$extends')) return new Map(own).set('$value', new Map([['$ref', text]]))
      throw new Error(
        `${describePath(path)} extends ${describePath(keys)}, which is a token. Only a group can be extended.`
      )
    }
    const members = this.merge(entry.members, own, path)
    if (entry.type && !members.has('$type')) members.set('$type', entry.type)
    return members
  }

  /** A token replaces the inherited one whole; groups of one name are merged. */
  private merge(base: Members, own: Members, path: Path): Members {
    this.budget.spend(path, base.size + own.size)
    const merged = new Map(base)
    for (const [key, member] of own) {
      if (key === '$extends' || key === '$ref') continue
      const below = base.get(key)
      if (member instanceof Map && below instanceof Map && !isToken(member) && !isToken(below)) {
        this.budget.spend(path, member.size)
        const copy = new Map(member)
        this.overridden.set(copy, below)
        merged.set(key, copy)
      } else {
        merged.set(key, member)
      }
    }
    return merged
  }
}

function cycleError(path: Path): Error {
  return new Error(
    `${describePath(path)} refers back to itself through \`$extends\` or \`$ref\`, which is a cycle.`
  )
}
