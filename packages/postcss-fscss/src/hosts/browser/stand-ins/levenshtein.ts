/** The plain algorithm: a fifth of the size of the fast one, and only a mistake calls for it. */
function distance(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, index) => index)
  for (const character of one.split('')) {
    let left = Infinity
    row = row.map((above, index) => {
      const diagonal = (row[index - 1] ?? Infinity) + Number(character !== other[index - 1])
      return (left = Math.min(above + 1, left + 1, diagonal))
    })
  }
  return row.at(-1) ?? 0
}

export default { distance }
