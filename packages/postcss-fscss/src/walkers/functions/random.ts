import type { Context } from '../../engine/context'
import { itemsOf } from '../../engine/evaluate'
import type { Reference, Walker } from '../../engine/language'
import { slot } from '../../engine/slot'
import { readBracket } from '../../engine/template'
import { excerpt, textOf } from '../../engine/text'
import { skipSpace, splitList } from '../../syntax/scanner'

interface Generator {
  state: number
}

function generatorFor(text: string): Generator {
  let hash = 0x811c9dc5
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193)
  return { state: hash }
}

/** Line endings and layout are left out, so a checkout on another system or a formatter changes nothing. */
const sheetGenerator = slot(({ settings, compilation }) =>
  generatorFor(`${settings.seed ?? ''}:${compilation.job.text().replace(/[\s;]+/g, '')}`)
)
const placeGenerators = slot(() => new Map<string, Generator>())
const orderedTurns = slot(() => new Map<string, number>())

/**
 * A page's sheet is run again, without its rules, for each later sheet that may use its variables. With a generator
 * for each place, those get the same picks every time.
 */
function placeGenerator(context: Context): Generator {
  let { call } = context
  let place = `${context.node?.source?.start?.offset}`
  for (; call.caller; call = call.caller) place += ` ${call.site?.source?.start?.offset}`
  const key = `${place} ${call.module.origin.seed}`
  const generator = placeGenerators(context).get(key) ?? generatorFor(key)
  placeGenerators(context).set(key, generator)
  return generator
}

/** A whole number from 0 to below `limit`: a counter, scrambled by MurmurHash3's finaliser. */
export function randomIndex(limit: number, context: Context): number {
  const generator =
    context.entry.origin.seed === undefined ? sheetGenerator(context) : placeGenerator(context)
  let bits = (generator.state = (generator.state + 0x9e3779b9) | 0)
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b)
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
  return Math.floor((((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * limit)
}

function nextInOrder(items: string[], context: Context): number {
  const turns = orderedTurns(context)
  const key = items.join()
  const turn = turns.get(key) ?? 0
  turns.set(key, turn + 1)
  return turn % items.length
}

const pick: Reference = (site, start) => {
  if (!site.text.startsWith('@random', start)) return undefined
  // Prettier puts a space before the bracket.
  const open = site.quoting ? start + '@random'.length : skipSpace(site.text, start + '@random'.length)
  if (site.text[open] !== '(') return undefined
  if (!site.isFscss && (site.quoting || site.place === 'custom-value')) return undefined
  const bracket = readBracket(site, open)
  if (!bracket) return undefined
  const [listText = '', mode, ...surplus] = splitList(bracket.inner)
  if (surplus.length > 0 || (mode !== undefined && !/^(?:ordered|ord)$/i.test(mode))) {
    const problem = `\`@random\` takes a list in square brackets and, if wanted, \`ordered\`, but got ${excerpt(bracket.inner)}.`
    throw site.context.error(problem, '@random')
  }
  const list = site.compile(listText)
  let last = { text: '', items: itemsOf('') }
  const part = (context: Context): string => {
    const text = textOf(list, context)
    if (text !== last.text)
      last = {
        text,
        items: itemsOf(text).flatMap(item => (listText.includes('[@') ? itemsOf(item) : [item]))
      }
    const { items } = last
    context.budget.spendSteps(1 + (text.length >> 8))
    if (items.length === 0) throw context.error('`@random` has no items to pick from.', '@random')
    return items[mode ? nextInOrder(items, context) : randomIndex(items.length, context)] ?? ''
  }
  return { start, end: bracket.end, part }
}

export const random: Walker = { references: { '@': pick } }
