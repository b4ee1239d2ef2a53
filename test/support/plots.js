const { compile } = require('postcss-fscss')
const { createProject } = require('./project')

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' }
const textOf = html =>
  html
    .replaceAll('<br>', ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/&(#?)(\w+);/g, (_, isCode, name) => (isCode ? String.fromCharCode(name) : ENTITIES[name]))
const allOf = (html, pattern) => Array.from(html.matchAll(pattern), ([, inner]) => inner)

/** The labels of each set of ticks on one side, fewest first. */
function ticksOf(html, side) {
  const axis = new RegExp(`data-st="${side}"[^>]*>(.*?</span></div></div>)</div>`).exec(html)[1]
  return axis.split(/(?<=<\/div><\/div>)/).map(set => allOf(set, /<span>(.*?)<\/span>/g).map(textOf))
}

/** What a plot of `file` says in its markup. */
async function plotFile(file, args = '', options = { from: 'plots.fscss' }) {
  const source = `@import((*) from st-core)\n@st-plot(.p, ${JSON.stringify(file)}${args && `, ${args}`})`
  const { css, markup, warnings, dependencies } = await compile(source, { remote: false, ...options })
  const html = markup['.p']
  return {
    css,
    html,
    dependencies,
    warnings: warnings.map(({ text }) => text),
    summary: allOf(html, /data-st="summary">(.*?)<\/p>/g).map(textOf)[0],
    legend: allOf(html, /<label>(.*?)<\/label>/g).map(textOf),
    rows: allOf(html, /<tr[^>]*>(.*?)<\/tr>/g).map(row =>
      allOf(row, /<t[hd] [^>]*>(.*?)<\/t[hd]>/g).map(textOf)
    ),
    left: ticksOf(html, 'left'),
    bottom: ticksOf(html, 'bottom')
  }
}

/** The same for a file that holds `text`. */
function plot(text, args, name = /^[[{]/.test(text) ? 'data.json' : 'data.csv') {
  return plotFile(`./${name}`, args, { from: createProject({ [name]: text }).path('plots.fscss') })
}

module.exports = { plot, plotFile }
