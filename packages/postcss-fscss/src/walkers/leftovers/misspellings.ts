// An undeclared `$name` means `var(--name)`. One slip away from a declared variable, it is likelier a typo.
import type { ChildNode } from 'postcss'
import type { Context } from '../../engine/context'
import { slot } from '../../engine/slot'
import { declaredNames } from '../variables/table'
import type { Find } from './find'

/** Each undeclared name, with the nodes that use it. */
const undeclared = slot(() => new Map<string, Set<ChildNode>>())

/** More than this would take long to compare, and are surely meant. */
const MOST_NAMES = 500

export function noteUndeclared(name: string, context: Context): void {
  const { node, call } = context
  const uses = undeclared(context)
  if (!node || call.module.origin.kind !== 'file' || (uses.size >= MOST_NAMES && !uses.has(name))) return
  uses.set(name, (uses.get(name) ?? new Set<ChildNode>()).add(node))
}

/** One letter is added, dropped, changed or swapped with the next. Another number, or `-x` for `-y`, is another name. */
function isOneSlipFrom(written: string, known: string): boolean {
  const [a, b] = [written.toLowerCase().replaceAll('_', '-'), known.toLowerCase().replaceAll('_', '-')]
  if (a === b) return true
  if (b.length < 4 || Math.abs(a.length - b.length) > 1) return false
  const withoutSteps = (name: string): string => name.replace(/\d+|(?<=-)(?:[a-z]{1,2}|x+[sl])$/g, '')
  if (withoutSteps(a) === withoutSteps(b)) return false
  let start = 0
  while (a[start] === b[start]) start++
  const [restA, restB] = [a.slice(start), b.slice(start)]
  const isSwapped = restA === restB.charAt(1) + restB.charAt(0) + restB.slice(2)
  return (
    isSwapped || restA.slice(1) === restB.slice(1) || restA.slice(1) === restB || restA === restB.slice(1)
  )
}

/** `isCustomProperty` is asked only where there is a likely slip. */
export function findMisspellings(
  isCustomProperty: (name: string) => boolean,
  context: Context
): [ChildNode, Find][] {
  const declared = declaredNames(context)
  return [...undeclared(context)].flatMap(([name, nodes]) => {
    const meant = declared.has(name)
      ? undefined
      : [...declared.keys()].find(known => isOneSlipFrom(name, known))
    if (meant === undefined || isCustomProperty(`--${name}`)) return []
    const advice = `comes from \`$${name}\`, which is not declared. Did you mean \`$${meant}\`? If not, write the \`var()\` yourself.`
    return Array.from(nodes, (node): [ChildNode, Find] => [
      node,
      { text: `var(--${name})`, name: `$${name}`, advice }
    ])
  })
}
