// Property shorthands such as `px: 1rem`, and vendor prefixes such as `-*-hyphens`.
import type { Context } from '../state/context'
import type { Property, Walker } from '../state/language'
import { SHORTHANDS } from './shorthand-table'

const VENDORS = ['-webkit-', '-moz-', '-ms-', '-o-', '']
const LONGEST_NAME = Math.max(...Array.from(SHORTHANDS.keys(), name => name.length))

function longhands(name: string, value: string): Property[] | undefined {
  if (name.length > LONGEST_NAME || name[0] === '-') return undefined
  return SHORTHANDS.get(name.toLowerCase())?.(value)
}

/** `line-clamp` is real CSS, so it is a shorthand only in an FSCSS sheet, and only where it stands alone. */
function keepsLineClamp({ call, block, node }: Context): boolean {
  const written = block.template && 'nodes' in block.template ? (block.template.nodes ?? []) : []
  const siblings = [...block.nodes, ...written, ...(node?.parent?.nodes ?? [])]
  return (
    !call.module.isFscss ||
    siblings.some(each => each.type === 'decl' && each.prop.toLowerCase() === '-webkit-line-clamp')
  )
}

export const shorthands: Walker = {
  claimsProperty: (name, value) => name.startsWith('-*-') || longhands(name, value) !== undefined,
  property(name, value, context) {
    if (name.charCodeAt(1) === 42 && name.startsWith('-*-'))
      return VENDORS.map(vendor => [vendor + name.slice(3), value])
    const properties = longhands(name, value)
    if (!properties || !context.allowsShorthands || !context.call.module.allowsShorthands) return undefined
    return name.toLowerCase() === 'line-clamp' && keepsLineClamp(context) ? undefined : properties
  }
}
