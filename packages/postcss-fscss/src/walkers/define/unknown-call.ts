// Guesses what a call of an unknown name was meant to be.
import { didYouMean } from '../../common/nearest'
import type { Context } from '../../engine/context'
import { isForeignAtRule } from '../../syntax/at-rule-names'
import { kindOf } from '../../syntax/statements'
import { findNamespace, isPrivate, namespacesOf } from '../imports/namespaces'
import { DEFINES } from './table'

function whereToFind(name: string, { call: { module } }: Context): string {
  for (const [namespace, { offered }] of namespacesOf(module)) {
    if (DEFINES.in(offered).has(name)) return ` It is in a module: write \`@${namespace}.${name}()\`.`
  }
  if (name.startsWith('st-')) return ' For the charts, add `@import((*) from st-core)`.'
  for (const node of module.body.nodes) {
    const path =
      node.type === 'atrule' &&
      node.name === 'import' &&
      !kindOf(node) &&
      /^["'](\.*[^."']*\/[^."']+)["']$/.exec(node.params)?.[1]
    if (path)
      return ` \`@import "${path}"\` is left to CSS; to load FSCSS, write \`@import "${path}.fscss";\`.`
  }
  return ` Declare it with \`@define ${name}() { … }\`, or import it.`
}

/** Whether `@name(…)` belongs to CSS or to another tool, and so is no mistake. */
export function isOthersName(name: string, { settings }: Context): boolean {
  return isForeignAtRule(name) || settings.foreign?.includes(`@${name}`) === true
}

export function unknownCall(name: string, context: Context): Error {
  const dot = name.indexOf('.')
  if (dot < 0) {
    // A define that is missing is likelier than a misspelt built-in, so only a close one counts.
    const builtIn = context.language.callNames.filter(
      known => known[0] === name[0] && Math.abs(known.length - name.length) <= 1 && name.length > 5
    )
    const hint = didYouMean(name, [...DEFINES.names(context), ...builtIn])
    return context.error(`Unknown define \`${name}\`.${hint || whereToFind(name, context)}`, `@${name}`)
  }
  const [namespace, member] = [name.slice(0, dot), name.slice(dot + 1)]
  const module = findNamespace(context, namespace)
  const defines = module && DEFINES.in(module.offered)
  let problem = `No module is loaded as \`${namespace}\`.`
  if (!defines)
    problem +=
      didYouMean(namespace, namespacesOf(context.call.module).keys()) ||
      ` Load it with \`@use "${namespace}";\`.`
  else if (isPrivate(member) && defines.has(member))
    problem = `\`${member}\` is private to the module \`${namespace}\`, as its name starts with \`${member[0]}\`.`
  else
    problem = `The module \`${namespace}\` has no define \`${member}\`.${didYouMean(member, defines.keys())}`
  return context.error(problem, `@${name}`)
}
