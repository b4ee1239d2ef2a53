import { splitList } from '../css'
import type { Mixin } from '../library'

/** `root.dark` and `not(.a)` lack their colon; `html` and `.card` are selectors already. */
export const scope: Mixin = {
  parameters: ['root'],
  render: ({ args }) =>
    splitList(args.root ?? 'root')
      .map(selector => (/^((root|host|scope)(?![\w-])|[\w-]+\()/i.test(selector) ? `:${selector}` : selector))
      .join(', ')
}
