import { quote } from '../file-error'

const MOST_LISTED = 20

/** Names match whatever their case and spacing. */
export function foldName(name: string): string {
  return name.normalize('NFKC').replace(/\s+/g, ' ').trim().toLowerCase()
}

export function listNames(names: readonly string[]): string {
  const more = names.length > MOST_LISTED ? ` and ${names.length - MOST_LISTED} more` : ''
  return (
    names
      .slice(0, MOST_LISTED)
      .map(name => quote(name))
      .join(', ') + more
  )
}
