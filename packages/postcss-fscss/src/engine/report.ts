// Places a message: at which node, and by way of which calls.
import type { ChildNode, Source } from 'postcss'
import { offsetWithin, sliceLocator } from '../syntax/locator'
import type { Call } from './call'

const SHOWN_CALLS = 12

/** The node that the user can mend. A bundled library has no file to open, so its caller stands in. */
export function blamedNode(node: ChildNode | undefined, call: Call): ChildNode | undefined {
  let blamed = node
  for (let step: Call | undefined = call; step?.module.origin.kind === 'library'; step = step.caller) {
    blamed = step.site ?? blamed
  }
  return blamed
}

/** Narrows a node's source to `word`, if it is written there. */
export function sourceOfWord(node: ChildNode | undefined, word: string | undefined): Source | undefined {
  const source = node?.source
  const offset = source && word ? offsetWithin(source, word) : undefined
  return source && offset !== undefined ? sliceLocator(source.input, offset).start(0) : source
}

function describe({ kind, name, site }: Call): string {
  const { input, start } = site?.source ?? {}
  const place = `${input?.file ?? '<input>'}:${start?.line ?? 1}:${start?.column ?? 1}`
  return `${kind.describe?.(name) ?? `in the ${kind.noun} \`${name}\`, used at`} ${place}`
}

/** The calls and imports that led here, one on a line, innermost first. */
export function callChain(call: Call): string {
  const lines: string[] = []
  for (let step = call; step.caller; step = step.caller) lines.push(describe(step))
  const hidden = lines.length - SHOWN_CALLS
  if (hidden > 1) lines.splice(SHOWN_CALLS / 2, hidden, `… ${hidden} more`)
  return lines.map(line => `\n  ${line}`).join('')
}
