import type { Source } from 'postcss'
import type { Context } from '../../../engine/context'

/** No bundler reads a page's CSS. */
export function declarationSource(_value: string, { node }: Context): Source | undefined {
  return node?.source
}
