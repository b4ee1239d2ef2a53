import type { ValueTree } from '../compiler/jobs'

const LONGEST_VALUE = 500

export function shorten(text: string, length = LONGEST_VALUE): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text
}

export function printValue(value: ValueTree, length = LONGEST_VALUE): string {
  if (typeof value === 'string') return shorten(value, Math.max(0, length))
  let text = ''
  for (const [key, entry] of value) {
    if (text.length > length) break
    text += `${text && ', '}${key}: ${printValue(entry, length - text.length)}`
  }
  return shorten(`(${text})`, Math.max(0, length))
}
