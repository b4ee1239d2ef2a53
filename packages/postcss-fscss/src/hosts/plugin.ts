import type { Plugin, Result, Root } from 'postcss'
import type { Setup } from './config/index'
import { Expansion } from './expansion'
import { PLUGIN_NAME } from './report'

function rootsOf({ root }: Partial<Result>): Root[] {
  // After a parse error there is no root.
  if (!root) return []
  return root.type === 'document' ? root.nodes : [root]
}

/** Gives a promise only if one of the steps does. */
function inTurn(roots: Root[], step: (root: Root) => void | Promise<void>): void | Promise<void> {
  return roots.reduce<undefined | Promise<void>>(
    (before, root) => (before ? before.then(() => step(root)) : (step(root) ?? undefined)),
    undefined
  )
}

/** `isFscss` makes an FSCSS sheet of a source that has no name to tell by. */
export function createPlugin(setupOf: (sheet: string | undefined) => Setup, isFscss?: boolean): Plugin {
  const plugin: Plugin = {
    postcssPlugin: PLUGIN_NAME,
    prepare(result) {
      const expansions = new Map<Root, Expansion>()
      const start = (root: Root): Expansion => {
        const expansion = new Expansion(root, result, plugin, setupOf, isFscss)
        expansions.set(root, expansion)
        expansion.prepare()
        return expansion
      }
      try {
        rootsOf(result).forEach(start)
      } catch (error) {
        // From here it would escape `process()` itself, past the caller's `.catch`.
        return {
          Once() {
            throw error
          }
        }
      }
      const needsExit = Array.from(expansions.values(), expansion => expansion.needsExit()).includes(true)
      let hasStarted = false
      return {
        // PostCSS waits for the roots of a document only if the first one asks it to, so that one answers for all.
        Once(_, helpers) {
          if (hasStarted) return undefined
          hasStarted = true
          return inTurn(rootsOf(result), root => (expansions.get(root) ?? start(root)).once(helpers))
        },
        // With this listener PostCSS visits every node, so it is there only if it may have work.
        ...(needsExit && {
          OnceExit: (root: Root) => expansions.get(root)?.exit()
        })
      }
    }
  }
  return plugin
}
