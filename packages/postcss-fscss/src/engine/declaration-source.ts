import type { Source } from 'postcss'
import type { Context } from './context'

const RELATIVE_URL = /url\(\s*["']?(?![a-z][a-z\d+.-]*:|[/#"'])/i

/** Bundlers resolve a `url()` from its declaration's source, and ours are all relative to the entry sheet. */
export function declarationSource(value: string, context: Context): Source | undefined {
  const { call, entry, node } = context
  if (call.module === entry || !value.includes('(') || !RELATIVE_URL.test(value)) return node?.source
  return entrySource(context)
}

/** The statement of the entry sheet that led here. */
export function entrySource({ call, entry, node }: Context): Source | undefined {
  let site = node
  for (let step = call; step.module !== entry && step.caller; step = step.caller) site = step.site
  return site?.source
}
