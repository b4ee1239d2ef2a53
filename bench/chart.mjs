// Draws the comparison as one group of bars for each workload.
const [WIDTH, LABELS, BAR, GROUP_HEAD, LONGEST] = [720, 130, 20, 34, 510]

export function drawChart(results) {
  const most = Math.max(...Object.values(results).flatMap(Object.values))
  const marks = []
  let y = 30
  for (const [workload, ratios] of Object.entries(results)) {
    marks.push(`<text x="12" y="${y + 24}" font-weight="600">${workload}</text>`)
    y += GROUP_HEAD
    for (const [name, ratio] of Object.entries(ratios)) {
      const width = Math.round((ratio / most) * LONGEST)
      const fill = name === 'postcss-fscss' ? '#6b46e5' : '#b4b2c0'
      marks.push(
        `<text x="${LABELS - 8}" y="${y + 12}" text-anchor="end">${name}</text>`,
        `<rect x="${LABELS}" y="${y}" width="${width}" height="${BAR - 5}" rx="2" fill="${fill}"/>`,
        `<text x="${LABELS + width + 6}" y="${y + 12}">${ratio.toFixed(2)}×</text>`
      )
      y += BAR
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 12}" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#222">
<rect width="100%" height="100%" fill="#fff"/>
<text x="12" y="22">Compile time, as a multiple of PostCSS parsing and printing the finished CSS. Shorter is faster.</text>
${marks.join('\n')}
</svg>
`
}
