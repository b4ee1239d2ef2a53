// The sample site's scripts and markup, for hosts with no framework.
const { IN_CSS, IN_FSCSS, markup } = require('./hosts')

const useClass = (id, file) =>
  `import ${id.replaceAll('-', '_')} from './${file}'\n` +
  `document.getElementById('${id}').className = ${id.replaceAll('-', '_')}.card\n`

/** Only `.css` files that PostCSS's own parser accepts. */
const PLUGIN_ONLY = {
  names: [...IN_CSS, 'in-css-module'],
  script: `import './plain.css'\n${useClass('in-css-module', 'plain.module.css')}`
}

const EVERYTHING = {
  names: [...PLUGIN_ONLY.names, ...IN_FSCSS, 'full-syntax', 'in-fscss-module'],
  script: `${PLUGIN_ONLY.script}import './full.css'\nimport './main.fscss'\n${useClass('in-fscss-module', 'card.module.fscss')}`
}

function siteFiles({ names, script }, head) {
  return { 'index.html': `<!doctype html>${head}${markup(names)}`, 'src/index.js': script }
}

module.exports = { EVERYTHING, PLUGIN_ONLY, siteFiles }
