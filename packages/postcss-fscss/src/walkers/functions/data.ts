// `data("./sales.csv", revenue, where: (town: Ely))`
import type { Context } from '../../engine/context'
import type { Walker } from '../../engine/language'
import { textOf } from '../../engine/text'
import { toCssString, unquote } from '../../syntax/quotes'
import { splitList } from '../../syntax/scanner'
import { parseWhere, readDataFile } from './data-files'

/** Text that means nothing to CSS or FSCSS beyond itself. Any other cell becomes a string. */
const PLAIN_CELL = /^[\p{L}\p{N}#%._+-]+(?: [\p{L}\p{N}#%._+-]+)*$/u
const WHERE = /^where\s*:/

function read(path: string, column: string | undefined, where: string | undefined, context: Context): string {
  const { readColumn } = context.attempt(context.environment.formats.data)
  const conditions = parseWhere(where, context)
  const file = readDataFile(path, context)
  const { values, fail } = context.attempt(() => readColumn(file, column, conditions))
  context.budget.checkItems(values.length)
  const gaps = values.filter(value => value === null).length
  if (gaps > 0) {
    const others = gaps > 1 ? `, as are ${gaps - 1} more` : ''
    context.warn(fail(values.indexOf(null), `has no value, so it is the item \`null\`${others}.`).message)
  }
  return values.map(toItem).join()
}

function toItem(cell: string | null): string {
  if (cell === null) return 'null'
  return PLAIN_CELL.test(cell) && cell !== 'null' ? cell : toCssString(cell)
}

export const data: Walker = {
  functions: {
    data: {
      isActive: site => site.isFscss && !site.quoting && site.place !== 'params',
      compile(inner, site) {
        const written = splitList(inner)
        const [path, column, surplus] = written
          .filter(text => !WHERE.test(text))
          .map(text => site.compile(text))
        const [where, another] = written
          .filter(text => WHERE.test(text))
          .map(text => site.compile(text.replace(WHERE, '')))
        if (!path || surplus || another)
          throw site.context.error(
            '`data()` takes a path, a column and `where`, as in `data("./sales.csv", revenue, where: (town: Ely))`.',
            'data('
          )
        return (context: Context) =>
          read(
            unquote(textOf(path, context)),
            column && unquote(textOf(column, context)),
            where && textOf(where, context),
            context
          )
      }
    }
  }
}
