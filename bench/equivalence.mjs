import postcss from 'postcss'

const tidy = text => text.replace(/["'\s]/g, '')

/** Sass writes a nested rule out flat. */
const headerOf = ({ selector, name, parent }) => selector?.replace(/^&/, () => headerOf(parent)) ?? name

/** Sass and Less respell the numbers and colours of plain CSS, so there only the properties are compared. */
function rulesOf(css, comparesValues) {
  const lines = []
  postcss.parse(css, { map: false }).walkDecls(({ parent, prop, value }) => {
    lines.push(`${tidy(headerOf(parent))} { ${prop}: ${comparesValues ? tidy(value) : '…'} }`)
  })
  return lines
}

export function assertEquivalent(name, css, expected, comparesValues) {
  const [got, wanted] = [rulesOf(css, comparesValues), rulesOf(expected, comparesValues)]
  const index = wanted.findIndex((line, at) => line !== got[at])
  if (index >= 0) throw new Error(`${name} gives \`${got[index]}\` where we give \`${wanted[index]}\`.`)
  if (got.length !== wanted.length)
    throw new Error(`${name} gives ${got.length} declarations, not ${wanted.length}.`)
}
