// Puts plots on a page, and reads back what a person sees of their axes.
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { compile } = require('postcss-fscss')

const WIDTHS = [1200, 360]
const ROW = 290

/** `plots` are the arguments after the selector, by name. Each has a row of the page, with a copy at each width. */
async function writePage(plots, files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-plots-'))
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text)
  const calls = Object.entries(plots).map(([name, plot]) => `@st-plot(.${name}, ${plot})`)
  const { css, markup } = await compile(`@import((*) from st-core) ${calls.join('\n')}`, {
    from: path.join(folder, 'plots.fscss'),
    strict: true
  })
  const boxes = Object.keys(plots).flatMap((name, row) =>
    WIDTHS.map(
      (width, column) =>
        `<section id="${name}-${width}" style="top: ${10 + row * ROW}px; left: ${10 + column * 1220}px; width: ${width}px">${markup[`.${name}`]}</section>`
    )
  )
  const style = `:root { --st-series-1: #f00; --st-series-2: #00f; font-family: sans-serif }
    body { margin: 0 } section { position: absolute } section > * { height: ${ROW - 20}px }`
  const file = path.join(folder, 'index.html')
  fs.writeFileSync(
    file,
    `<!doctype html><meta charset="utf-8"><style>${css}${style}</style>${boxes.join('')}`
  )
  return {
    url: pathToFileURL(file).href,
    size: { width: 1600, height: Object.keys(plots).length * ROW },
    remove: () => fs.rmSync(folder, { recursive: true })
  }
}

/** Runs in the page. Gives each section's box, and the boxes of its visible labels. */
function readLabels(direction) {
  document.dir = direction
  const boxOf = element => {
    const { left, top, right, bottom } = element.getBoundingClientRect()
    const text = element.innerText.trim()
    return { text, left, top, right, bottom, x: (left + right) / 2, y: (top + bottom) / 2 }
  }
  return Object.fromEntries(
    Array.from(document.querySelectorAll('section'), section => {
      const all = selector =>
        [...section.querySelectorAll(selector)].filter(each => each.offsetWidth).map(boxOf)
      const labels = {
        box: boxOf(section),
        left: all('[data-st=left] span'),
        bottom: all('[data-st=bottom] span'),
        others: all('label, figcaption, [data-st$=-title] span')
      }
      return [section.id, labels]
    })
  )
}

/** The labels that touch another, or leave their plot. */
function clashesIn({ box, left, bottom, others }) {
  const labels = [...left, ...bottom, ...others]
  const overlap = (a, b, from, to) => Math.min(a[to], b[to]) - Math.max(a[from], b[from]) > 0.5
  const outside = labels.filter(
    ({ left, right, top, bottom }) =>
      left < box.left - 1 || right > box.right + 1 || top < box.top - 1 || bottom > box.bottom + 1
  )
  const touching = labels.flatMap((a, index) =>
    labels
      .slice(0, index)
      .filter(b => overlap(a, b, 'left', 'right') && overlap(a, b, 'top', 'bottom'))
      .map(b => `${a.text} touches ${b.text}`)
  )
  return [...outside.map(({ text }) => `${text} is outside`), ...touching]
}

module.exports = { clashesIn, readLabels, WIDTHS, writePage }
