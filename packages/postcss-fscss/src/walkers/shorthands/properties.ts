// Property shorthands such as `px: 1rem`, and vendor prefixes such as `-*-hyphens`.
import type { Context } from '../../engine/context'
import type { Property, Walker } from '../../engine/language'
import type { Module } from '../../engine/module'
import { slot } from '../../engine/slot'
import { SHORTHANDS } from './table'

const VENDORS = ['-webkit-', '-moz-', '-ms-', '-o-', '']

/** Every declaration of every sheet is asked about, and this rules out nearly all without reading the name. */
function fingerprint(name: string): number {
  const { length } = name
  return ((length & 15) << 10) | ((name.charCodeAt(0) & 31) << 5) | (name.charCodeAt(length - 1) & 31)
}

const FINGERPRINTS = new Uint8Array(1 << 14)
for (const name of SHORTHANDS.keys()) FINGERPRINTS[fingerprint(name)] = 1

function isPrefixed(name: string): boolean {
  return name.charCodeAt(1) === 42 && name.startsWith('-*-')
}

function longhands(name: string, value: string): Property[] | undefined {
  if (FINGERPRINTS[fingerprint(name)] === 0) return undefined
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

const withoutShorthands = slot(() => new Set<Module>())

/** In the entry sheet this holds for the whole compile, and in a module for its own text. */
export function turnOffShorthands(context: Context): void {
  withoutShorthands(context).add(context.call.module)
}

function allowsShorthands(context: Context): boolean {
  const off = withoutShorthands(context)
  return context.settings.shorthands !== false && !off.has(context.entry) && !off.has(context.call.module)
}

function isForeign(name: string, { settings, environment }: Context): boolean {
  const entry = `${name.toLowerCase()}:`
  return [settings.foreign, environment.neighbours?.foreign].some(entries => entries?.includes(entry))
}

export const shorthands: Walker = {
  claimsProperty: (name, value) => isPrefixed(name) || longhands(name, value) !== undefined,
  property(name, value, context) {
    if (isPrefixed(name)) return VENDORS.map(vendor => [vendor + name.slice(3), value])
    const properties = longhands(name, value)
    if (!properties || !allowsShorthands(context) || isForeign(name, context)) return undefined
    if (!context.call.module.isFscss && /^fill true$/i.test(`${name} ${value}`)) return undefined
    return name.toLowerCase() === 'line-clamp' && keepsLineClamp(context) ? undefined : properties
  }
}
