// `top| padding: 1px; border-color: red; |`
import type { AtRule } from 'postcss'
import type { Context } from '../../engine/context'
import { runFragment } from '../../engine/fragments'
import type { Walker } from '../../engine/language'
import { capture, emit, keep } from '../../engine/output'
import { fillParameters } from '../define/parameters'
import { cornersOf } from './table'

export const SIDES = [
  'top',
  'bottom',
  'left',
  'right',
  'block-start',
  'block-end',
  'inline-start',
  'inline-end'
]

function logicalCorners(side: string): string[] {
  const [axis, edge] = side.split('-')
  return ['start', 'end'].map(
    other => `border-${axis === 'block' ? `${edge}-${other}` : `${other}-${edge}`}-radius`
  )
}

function propertiesOn(side: string, written: string): string[] {
  const name = written.toLowerCase()
  const isLogical = side.includes('-')
  if (name === 'padding' || name === 'margin' || name === 'border') return [`${name}-${side}`]
  if (/^border-(?:width|style|color)$/.test(name)) return [name.replace('-', `-${side}-`)]
  if (name === 'inset' || name === 'offset') return [isLogical ? `inset-${side}` : side]
  if (name === 'border-radius') return isLogical ? logicalCorners(side) : cornersOf(side)
  return [written]
}

function runSide(node: AtRule, context: Context): boolean {
  const side = node.raws.sigil ? fillParameters(`@${node.name}`, context) : node.name
  if (!SIDES.includes(side))
    throw context.error(`\`${side}\` is not a side. The sides are ${SIDES.join(', ')}.`)

  // Renaming what comes out serves calls, stores and shorthands within the block alike.
  for (const emitted of capture(context, () => runFragment(node.params.slice(1, -1), context))) {
    keep(emitted, context)
    if (emitted.type !== 'decl') continue
    const [first = emitted.prop, second] = propertiesOn(side, emitted.prop)
    emitted.prop = first
    if (second) emit(emitted.clone({ prop: second }), second.length + emitted.value.length, context)
  }
  return true
}

export const sides: Walker = { statements: { side: runSide } }
