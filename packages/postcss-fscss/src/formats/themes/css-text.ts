import { toCssString } from '../../syntax/quotes'

/** One font family's name, quoted unless it is a single identifier, as generic families must be. */
export function familyName(name: string): string {
  return /^-?[a-z_\u0080-\uffff][\w\u0080-\uffff-]*$/i.test(name) ? name : toCssString(name)
}
