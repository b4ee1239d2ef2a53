// The sample site as a Next.js app.
const { IN_CSS, IN_FSCSS, markup } = require('./hosts')

const LAYOUT = 'export default function Layout({ children }) { return <html><body>{children}</body></html> }'

/** A component that imports global sheets, and a CSS Module whose class goes to the element `moduleId`. */
function component({ sheets, names, module, moduleId, head = '', children = '' }) {
  return `${head}
    ${sheets.map(sheet => `import '../src/${sheet}'`).join('\n')}
    import styles from '../src/${module}'
    export default function Component() {
      return <>${markup(names, 'className')}<p id="${moduleId}" className={styles.card} />${children}</>
    }`
}

const CSS = { sheets: ['plain.css'], names: IN_CSS, module: 'plain.module.css', moduleId: 'in-css-module' }
const FSCSS = {
  sheets: ['main.fscss', 'outer.css'],
  names: [...IN_FSCSS, 'full-syntax'],
  module: 'card.module.fscss',
  moduleId: 'in-fscss-module'
}
const idsOf = (...parts) => parts.flatMap(({ names, moduleId }) => [...names, moduleId])

/** A page whose server component has one set of styles, and whose client component has another. */
function route(name, server, client) {
  const head = `import Client from '../parts/${name}-client'`
  return {
    [`app/${name}/page.js`]: `export { default } from '../../parts/${name}-server'`,
    [`parts/${name}-server.js`]: component({ ...server, head, children: '<Client />' }),
    [`parts/${name}-client.js`]: component({ ...client, head: "'use client'" })
  }
}

const ROUTES = {
  'src/outer.css': '@import "./full.css";',
  'app/layout.js': LAYOUT,
  ...route('one', FSCSS, CSS),
  ...route('two', CSS, FSCSS)
}
const ACCENTS = ['in-css-accent', 'in-fscss-accent']

module.exports = { ACCENTS, component, CSS, FSCSS, idsOf, LAYOUT, route, ROUTES }
