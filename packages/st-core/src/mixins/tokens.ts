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

export const checkTheme: Mixin = {
  parameters: ['mode'],
  render({ args: { mode = '' } }) {
    if (['light', 'dark', 'auto'].includes(mode)) return ''
    throw new Error(`The theme must be light, dark or auto, but is "${mode}"`)
  }
}
