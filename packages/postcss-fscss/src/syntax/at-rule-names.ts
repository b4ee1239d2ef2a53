const STANDARD = `charset import namespace media supports container layer scope starting-style keyframes page
  font-face font-feature-values font-palette-values counter-style property color-profile view-transition
  position-try document viewport custom-media custom-selector function mixin contents when else nest
  stylistic historical-forms styleset character-variant swash ornaments annotation
  top-left-corner top-left top-center top-right top-right-corner left-top left-middle left-bottom
  bottom-left-corner bottom-left bottom-center bottom-right bottom-right-corner right-top right-middle right-bottom`

const OTHER_TOOLS = `reference theme source utility variant custom-variant slot apply config plugin tailwind
  screen responsive variants defaults value`

const FOREIGN = new Set(`${STANDARD} ${OTHER_TOOLS}`.split(/\s+/))

/** Whether CSS or another tool owns this at-rule name, so that `@name(` is not by itself a call. */
export function isForeignAtRule(name: string): boolean {
  return FOREIGN.has(name) || FOREIGN.has(name.toLowerCase().replace(/^-(?:webkit|moz|ms|o)-/, ''))
}
