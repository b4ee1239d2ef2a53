// The plugins that stand before ours. Their `Once` runs before ours can wait for anything.
import postcss, { type Helpers, type Result, type Root } from 'postcss'

export type Listed = Result['processor']['plugins'][number]

/** Whether the plugin may read the sheet before our `Once`. Visitors and `OnceExit` come after it. */
export function mayActEarly(plugin: Listed): boolean {
  return typeof plugin === 'function' || 'Once' in plugin || 'prepare' in plugin
}

/**
 * The last resort, for a wait that could not be made in place: what the plugins did in their turn, they did to an
 * empty root, so they get another. Gives a warning if that may not be the same as one turn.
 */
export async function replay(plugins: Listed[], root: Root, helpers: Helpers): Promise<string[]> {
  const { result } = helpers
  const stateful: string[] = []
  for (const plugin of plugins) {
    if (typeof plugin === 'function') {
      await Reflect.apply(plugin, undefined, [root, result])
      continue
    }
    const prepared = plugin.prepare?.(result) ?? {}
    const hooks = { ...plugin, ...prepared, prepare: undefined }
    if (prepared.Once && Object.keys(prepared).some(name => name !== 'Once' && /^[A-Z]/.test(name))) {
      // What this `Once` learns, only the visitors that were prepared with it know.
      stateful.push(plugin.postcssPlugin)
      const { messages } = await postcss([hooks]).process(root, { from: result.opts.from, map: false })
      result.messages.push(...messages)
    } else await hooks.Once?.(root, helpers)
  }
  if (stateful.length === 0) return []
  return [
    `${stateful.join(', ')} ran out of turn, because this sheet had to wait for a theme with top-level \`await\`, ` +
      'or for a server in this process. Put postcss-fscss first in the list of plugins.'
  ]
}
