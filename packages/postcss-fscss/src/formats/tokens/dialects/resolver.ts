// The DTCG resolver (2025.10): sets and modifiers, which say which token files are merged.
import { didYouMean } from '../../../common/nearest'
import { messageOf } from '../../../common/unknown'
import { quote } from '../../file-error'
import { at, type Budget, describePath, memberOf, type Path, type ThemeData } from '../../themes/data'
import { isResolverName, type Layer, type ThemeFile, type ThemeSource } from '../../themes/sources'
import { parsePointer } from '../groups'
import type { Members } from '../model'
import { type Chooser, findName, listNames } from '../modes'

export interface ResolverTools {
  chooser: Chooser
  budget: Budget
  /** The file that a `$ref` in `from` names. `explain` makes the error if it cannot be read. */
  open(specifier: string, from: ThemeFile | undefined, explain: (reason: string) => Error): Document
}

export interface Document {
  root: ThemeData
  file: ThemeFile | undefined
}

/** An object, with the place that it was found in once its `$ref` was followed. */
interface Part {
  members: Members
  document: Document
  path: Path
}

export function isResolver({ exported, file }: ThemeSource): boolean {
  return memberOf(exported, 'resolutionOrder') !== undefined || isResolverName(file?.id ?? '')
}

/** The sources that the chosen contexts call for, lowest first. */
export function chooseSources(document: Document, tools: ResolverTools): Layer[] {
  const order = at(document.root, ['resolutionOrder'])
  if (!Array.isArray(order))
    throw new Error('A resolver needs `resolutionOrder`, which is a list of sets and modifiers.')
  const resolution = new Resolution(tools)
  order.forEach((item, index) => resolution.addItem(item, document, ['resolutionOrder', String(index)]))
  return resolution.layers
}

class Resolution {
  readonly layers: Layer[] = []
  /** The objects on the way here, so that a cycle is seen. */
  private readonly open = new Set<ThemeData>()

  constructor(private readonly tools: ResolverTools) {}

  addItem(item: ThemeData, document: Document, path: Path): void {
    this.follow(item, document, path, part => {
      const type = part.members.get('type') ?? (part.members.has('contexts') ? 'modifier' : 'set')
      if (type === 'modifier') this.addModifier(part)
      else if (type === 'set') this.addSources(part, ['sources'])
      else throw new Error(`The \`type\` of ${describePath(path)} must be "set" or "modifier".`)
    })
  }

  private addModifier(part: Part): void {
    const { members, path } = part
    const isListed = path.length === 2 && path[0] === 'modifiers'
    const name = isListed ? path[1] : members.get('name')
    const contexts = members.get('contexts')
    if (typeof name !== 'string' || !(contexts instanceof Map))
      throw new Error(`The modifier ${describePath(path)} needs a \`name\`, and an object of \`contexts\`.`)
    const names = [...contexts.keys()]
    const written = members.get('default') ?? undefined
    const byDefault = written === undefined ? undefined : findName(String(written), names)
    if (written !== undefined && byDefault === undefined) {
      throw new Error(
        `${describePath([...path, 'default'])} is ${quote(String(written))}, but the contexts are ${listNames(names)}.`
      )
    }
    this.addSources(part, ['contexts', this.tools.chooser.choose(name, names, byDefault)])
  }

  private addSources({ members, document, path }: Part, keys: Path): void {
    const sources = at(members, keys)
    if (!Array.isArray(sources))
      throw new Error(
        `${describePath([...path, ...keys])} must be a list of tokens, or of \`$ref\`s to them.`
      )
    for (const [index, source] of sources.entries()) {
      const place = [...path, ...keys, String(index)]
      this.follow(source, document, place, part => {
        if (part.members.has('resolutionOrder') || (part.path[0] === 'modifiers' && part.path.length === 2))
          throw new Error(
            `${describePath(place)} refers to a modifier or a resolver. A source is tokens or a set.`
          )
        if (Array.isArray(part.members.get('sources'))) this.addSources(part, ['sources'])
        else this.layers.push({ exported: part.members, file: part.document.file, at: part.path })
      })
    }
  }

  /** Keys beside a `$ref` replace those of its target. */
  private follow(value: ThemeData, document: Document, path: Path, use: (part: Part) => void): void {
    if (!(value instanceof Map))
      throw new Error(`${describePath(path)} must be an object, such as \`{ "$ref": "./colors.json" }\`.`)
    if (this.open.has(value))
      throw new Error(`${describePath(path)} refers back to itself, which is a cycle.`)
    this.tools.budget.spend(path, 1 + value.size)
    this.tools.budget.checkDepth(path, this.open.add(value).size)
    const reference = value.get('$ref')
    if (reference === undefined) {
      use({ members: value, document, path })
    } else {
      const target = this.find(String(reference), document, path)
      const beside = [...value].filter(([key]) => key !== '$ref')
      this.follow(target.value, target.document, target.path, part =>
        use(beside.length === 0 ? part : { ...part, members: new Map([...part.members, ...beside]) })
      )
    }
    this.open.delete(value)
  }

  private find(reference: string, from: Document, place: Path): Omit<Part, 'members'> & { value: ThemeData } {
    const fail = (reason: unknown): Error =>
      new Error(`${describePath(place)} refers to ${quote(reference)}. ${messageOf(reason)}`)
    const [specifier = '', pointer = ''] = reference.split(/#(.*)/s)
    const document = specifier === '' ? from : this.tools.open(specifier, from.file, fail)
    const path = pointer === '' || pointer === '/' ? [] : parsePointer(`#${pointer}`, place)
    const value = at(document.root, path)
    if (value !== undefined) return { value, document, path }
    const parent = at(document.root, path.slice(0, -1))
    throw fail(
      `There is nothing there.${parent instanceof Map ? didYouMean(path.at(-1) ?? '', parent.keys()) : ''}`
    )
  }
}
