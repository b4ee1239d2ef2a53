// What the small script does not hold: the readers of data and theme files, plots, and the parser of selectors.
import type { Formats } from '../../formats/index'

let requests = 0

/** Counted as well as thrown, as the core may catch an error or put it in other words. */
export function leftOut(): never {
  requests++
  throw new Error(
    'This needs browser.full.js, which did not load. Serve it beside this script, or use it in place of this script.'
  )
}

/** How often a compile has asked for something that is left out. */
export function requestsForLeftOut(): number {
  return requests
}

export const noFormats: Formats = { data: leftOut, themes: leftOut, wordPress: leftOut, properties: leftOut }
