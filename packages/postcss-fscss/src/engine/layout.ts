// The spaces around generated nodes. They follow the entry sheet's statement that led to them.
import type { OpenBlock } from './block'
import type { Context } from './context'

/** The space before a generated node of this block. */
export function leadOf(block: OpenBlock, context: Context): string {
  const { newline } = context.compilation.job
  if (block.lead !== undefined) return block.lead
  const before = block.anchor?.raws.before ?? '\n'
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1
  if (lineStart > 0) return (block.lead = newline + before.slice(lineStart).replace(/\S/g, ''))
  return (block.lead = block.depth === 0 ? newline : before && ' ')
}

export function innerLeadOf(block: OpenBlock, context: Context): string {
  if (block.innerLead !== undefined) return block.innerLead
  const lead = leadOf(block, context)
  return (block.innerLead = lead.startsWith(context.compilation.job.newline) ? `${lead}  ` : lead)
}

/** The first node that a statement gives takes its place, with any blank lines above it. */
export function spaceBefore(context: Context): string {
  const block = context.openBlock
  const before = block.anchorAt === block.nodes.length ? block.anchor?.raws.before : undefined
  if (before === '\n') return before
  const sharesLine =
    block.depth === 0 && !block.anchor?.raws.before?.includes(context.compilation.job.newline)
  if (before === undefined || (sharesLine && (before === '' || block.anchor?.type === 'atrule')))
    return leadOf(block, context)
  return before.replace(/\S/g, '')
}
