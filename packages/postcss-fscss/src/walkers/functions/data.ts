// `data("./sales.csv", revenue)`
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { textOf } from '../../engine/text'
import { toCssString, unquote } from '../../syntax/quotes'
import { splitList } from '../../syntax/scanner'

/** Text that means nothing to CSS or FSCSS beyond itself. Any other cell becomes a string. */
const PLAIN_CELL = /^[\p{L}\p{N}#%._+-]+(?: [\p{L}\p{N}#%._+-]+)*$/u

function read(path: string, column: string | undefined, context: Context): string {
  const { readColumn } = context.attempt(context.environment.formats.data)
  const file = context.awaited(() => context.environment.loader.read(path, context.importer()))
  context.budget.spendSteps(file.bytes.length >> 6)
  const cells = context.attempt(() => readColumn(file, column))
  context.budget.checkItems(cells.length)
  return cells.map(cell => (PLAIN_CELL.test(cell) ? cell : toCssString(cell))).join()
}

export const data: Walker = {
  functions: {
    data: {
      isActive: site => site.isFscss && !site.quoting && site.place !== 'params',
      compile(inner, site) {
        const [path, column, surplus] = splitList(inner).map(text => site.compile(text))
        if (!path || surplus)
          throw site.context.error(
            '`data()` takes a path and a column, as in `data("./sales.csv", revenue)`.',
            'data('
          )
        return (context: Context) =>
          read(unquote(textOf(path, context)), column && unquote(textOf(column, context)), context)
      }
    }
  }
}
