// `import markup from './charts.fscss?markup'`

/** Whether an id or a query asks for a sheet's markup in place of its CSS. */
export function asksForMarkup(id: string): boolean {
  return MARKUP_QUERY.test(id)
}

export const MARKUP_QUERY = /[?&]markup=?(?:&|$)/

export function markupModule(markup: Record<string, string>): string {
  return `export default ${JSON.stringify(markup)}\n`
}
