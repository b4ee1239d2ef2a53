/** The readers of users' files. Few sheets need any, so each is loaded on first use. */
export interface Formats {
  data(): typeof import('./data/index')
  themes(): typeof import('./themes/index')
  wordPress(): typeof import('./wordpress/index')
  /** The name of every CSS property. */
  properties(): readonly string[]
}

export const formats: Formats = {
  data: () => require('./data/index'),
  themes: () => require('./themes/index'),
  wordPress: () => require('./wordpress/index'),
  properties: () => require('known-css-properties').all
}
