// What the themes' functions and calls have in common.
import type { Context } from '../../engine/context'
import type { Expression, Invocation, Site, ValueFunction, Walker } from '../../engine/language'
import { scoped } from '../../engine/slot'
import { isCode } from '../../engine/template'
import { textOf } from '../../engine/text'
import type { Value } from '../../engine/value'
import { negate } from '../../syntax/signs'
import { hasThemes } from './loading'

/** Gets the text between the brackets, which it evaluates as it needs. */
export type Implementation = (text: string, context: Context, name: string) => Value

const nesting = scoped(() => 0)

function compile(implementation: Implementation, name: string, inner: string, site: Site): Expression {
  if (name[0] === '-') {
    const positive = compile(implementation, name.slice(1), inner, site)
    // In a selector, or right after another expression, the dash only joins two parts of a name.
    const isSign =
      site.place !== 'selector' &&
      !site.quoting &&
      !(site.floor > 0 && site.text.startsWith(name, site.floor))
    return context => (isSign ? negate(textOf(positive, context)) : `-${textOf(positive, context)}`)
  }
  site.context.budget.spendSteps(inner.length >> 3)
  return context => {
    // Its arguments are compiled only now, so their nesting is counted here.
    const depth = nesting.of(context) + 1
    context.budget.checkDepth(depth, 'This expression')
    context.budget.spendSteps(8 + (inner.length >> 4))
    return nesting.with(depth, context, () => implementation(inner, context, name))
  }
}

/** A function that works in FSCSS sheets, and in any sheet once a theme is loaded. */
export function themeFunction(implementation: Implementation): ValueFunction {
  return {
    isActive: site => isCode(site) && hasThemes(site.context),
    compile: (inner, site, name) => compile(implementation, name, inner, site)
  }
}

/** One function under several names, which are parted by spaces. */
export function named(names: string, definition: ValueFunction): Record<string, ValueFunction> {
  return Object.fromEntries(names.split(/\s+/).map(name => [name, definition]))
}

/** The same for one that gives lengths, and so takes a minus sign, as it does in Sass. */
export function signed(names: string, definition: ValueFunction): Record<string, ValueFunction> {
  return named(names.replace(/\S+/g, '$& -$&'), definition)
}

/** The hooks of `@name(…)` calls that work where `themeFunction`'s do. */
export function themeCalls(
  calls: Record<string, (invocation: Invocation, context: Context) => void>
): Walker {
  const byName = new Map(Object.entries(calls))
  return {
    callNames: [...byName.keys()],
    call(invocation, context) {
      const run = hasThemes(context) ? byName.get(invocation.name) : undefined
      run?.(invocation, context)
      return run !== undefined
    }
  }
}
