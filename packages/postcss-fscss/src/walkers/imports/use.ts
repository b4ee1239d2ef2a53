// `@use "PATH" as name with (…)` and `@forward "PATH" as prefix-* show …`.
import type { AtRule } from 'postcss'
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { bind, evaluateData } from '../../engine/evaluate'
import type { Walker } from '../../engine/language'
import { type Renaming, share } from '../../engine/members'
import type { Module } from '../../engine/module'
import { slot } from '../../engine/slot'
import { excerpt } from '../../engine/text'
import type { Value } from '../../engine/value'
import { unquote } from '../../syntax/quotes'
import { isBracket, isName, skipBlank, skipString, splitList, stripComments } from '../../syntax/scanner'
import { fillParameters } from '../define/parameters'
import { VARIABLES } from '../variables/table'
import { isDataFile, quotedTarget, type Target } from './forms'
import { type Configuration, link, loading, runModule } from './modules'
import { isPrivate, NAMESPACES, namespacesOf } from './namespaces'

interface ModuleRule {
  node: AtRule
  target: Target
  alias: string | undefined
  filter: string | undefined
  filtered: string[]
  settings: string | undefined
}

const CLAUSES = /^(?:\s*as\s+(\S+))?(?:\s*(show|hide)\s+([^(]+?))?(?:\s*with\s*\(([^]*)\))?\s*$/

/** The rule that first loaded each module. It runs again when its own sheet does, as for a second import. */
const firstRules = slot(() => new Map<Module, AtRule>())

/** A module that is loaded with `@use` gives its CSS once in a compile. */
const emitted = slot(() => new Set<Module>())

function readRule(node: AtRule, context: Context): ModuleRule {
  const start = skipBlank(node.params, 0)
  const end = skipString(node.params, start)
  const specifier = unquote(fillParameters(node.params.slice(start, end), context))
  const [, alias, filter, filtered = '', settings] =
    CLAUSES.exec(stripComments(node.params.slice(end), true)) ?? []
  const target = quotedTarget(specifier, context)
  if (isDataFile(target))
    throw context.error(`A theme or config file is loaded with \`@import "${specifier}";\`.`)
  if (specifier.startsWith('sass:'))
    throw context.error(
      `\`${specifier}\` is built into Sass, and FSCSS has no such module. Sass compiles a file that is loaded with \`@import "./file.scss";\`.`
    )
  return { node, target, alias, filter, filtered: splitList(filtered), settings }
}

function defaultNamespace(specifier: string): string {
  const path = specifier.replace(/[?#].*/, '').replace(/\/(?:_?index(?:\.fscss)?)?$/, '')
  return path.replace(/^.*[/\\:]/, '').replace(/^_|[.@].*$/g, '')
}

const isHidden = (name: string): boolean => isPrivate(name.replace(/^\$/, ''))
const publicName: Renaming = name => (isHidden(name) ? undefined : name)
publicName.onlyHides = true

function forwardedName({ alias, filter, filtered }: ModuleRule): Renaming {
  const prefix = alias?.slice(0, -1) ?? ''
  const rename: Renaming = name => {
    const renamed = name[0] === '$' ? `$${prefix}${name.slice(1)}` : prefix + name
    return isHidden(name) || (filter && filtered.includes(renamed) !== (filter === 'show'))
      ? undefined
      : renamed
  }
  rename.onlyHides = prefix === ''
  return rename
}

function declareUse(node: AtRule, context: Context): void {
  const { target, alias = defaultNamespace(target.specifier), filter } = readRule(node, context)
  const { sheet } = context.call
  if (filter) throw context.error(`\`${filter}\` belongs to \`@forward\`, not to \`@use\`.`, filter)
  if (alias !== '*' && !isName(alias))
    throw context.error(`\`${alias}\` cannot be a namespace. Give the module a name with \`as name\`.`)
  const module = link(target, true, context)
  if (!module) return
  if (alias === '*') return share('declared', module.offered, sheet.visible, publicName, context)
  if ((namespacesOf(sheet).get(alias) ?? module) !== module) {
    throw context.error(
      `Another module is loaded as \`${alias}\` already. Give this one a name with \`as name\`.`
    )
  }
  namespacesOf(sheet).set(alias, module)
}

function declareForward(node: AtRule, context: Context): void {
  const rule = readRule(node, context)
  if (rule.alias !== undefined && !/^[^*]+\*$/.test(rule.alias))
    throw context.error('The prefix of a `@forward` ends in `*`, as in `as button-*`.')
  const module = link(rule.target, true, context)
  if (module) share('declared', module.offered, context.call.sheet.offered, forwardedName(rule), context)
}

function readSettings(text: string, context: Context): Map<string, Value> {
  const settings = new Map<string, Value>()
  for (const item of splitList(bind(text, context))) {
    const [, name, value = ''] = /^\$([^\s:]+)\s*:\s*([^]*?)(?:\s*!default)?$/.exec(item) ?? []
    if (!name) {
      throw context.error(
        `${excerpt(item)} is not a setting. Write \`with ($name: value)\`, and put a list in brackets: \`$name: (a, b)\`.`,
        item
      )
    }
    // Braces make one argument of a list, as they do in a call.
    settings.set(name, evaluateData(isBracket(value, '{') ? value.slice(1, -1).trim() : value, context))
  }
  return settings
}

function load(rule: ModuleRule, inherited: Configuration | undefined, context: Context): Module | undefined {
  const module = link(rule.target, true, context)
  context.stopIfWaiting()
  if (!module) return undefined
  const settings = readSettings(rule.settings ?? '', context)
  if (!module.hasRun) firstRules(context).set(module, rule.node)
  const isFirst = firstRules(context).get(module) === rule.node
  if (settings.size > 0 && !isFirst) {
    throw context.error(
      `${module.origin.id} is loaded already, so \`with\` comes too late. Configure it at its first \`@use\`, above all that use it.`
    )
  }
  const unused = new Set(module.hasRun ? [] : settings.keys())
  const offered: string[] = []
  const take = (name: string): Value | undefined => {
    unused.delete(name)
    offered.push(`$${name}`)
    return inherited?.take(name) ?? settings.get(name)
  }
  const configuration = inherited || settings.size > 0 ? { take } : undefined
  if (!emitted(context).has(module))
    runModule(module, true, { writesRootVariables: false, configuration }, context)
  if (!context.isSilent) emitted(context).add(module)
  for (const name of unused) {
    const owner = VARIABLES.in(module.offered).get(name)?.module ?? module
    const hint =
      owner === module
        ? didYouMean(`$${name}`, offered)
        : ` It comes from ${owner.origin.id}, where it has no \`!default\` or was loaded already.`
    throw context.error(
      `${module.origin.id} has no variable \`$${name}\` with \`!default\`.${hint}`,
      `$${name}`
    )
  }
  return module
}

export const use: Walker = {
  tables: [NAMESPACES],
  declare: { use: declareUse, forward: declareForward },
  statements: {
    use(node, context) {
      const rule = readRule(node, context)
      const module = load(rule, undefined, context)
      if (module && rule.alias === '*')
        share('run', module.offered, context.call.sheet.visible, publicName, context)
      return true
    },
    forward(node, context) {
      const rule = readRule(node, context)
      const rename = forwardedName(rule)
      const { configuration } = loading.of(context)
      const take = (name: string): Value | undefined => {
        const outerName = rename(`$${name}`)
        return outerName === undefined ? undefined : configuration?.take(outerName.slice(1))
      }
      const module = load(rule, configuration && { take }, context)
      if (module) share('run', module.offered, context.call.sheet.offered, rename, context)
      return true
    }
  }
}
