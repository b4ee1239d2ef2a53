// A component with scoped styles, which Astro and Svelte can both read.
const { editAccent, expectComputed } = require('./hosts')
const { eventually } = require('./project')

/** `root` is the way from the component to the project's folder. */
const componentSource = (root = '..') => `<p id="first" class="first"></p><p id="scoped" class="scoped"></p>
<style>
@import((*) from "${root}/design/kit.fscss")
$gap: 3px;
.first { %2(top, left [: $gap;]) }
.scoped { @accent() @logo() px: 4px }
</style>`

/** The page must also have `<p id="outside" class="first scoped">`. */
const SCOPED = {
  first: { left: '3px' },
  scoped: { 'padding-left': '4px', color: 'rgb(0, 0, 1)', 'background-image': 'the logo' },
  outside: { left: 'auto', 'padding-left': '0px' }
}

/** Under a dev server, the page follows edits to the block, to a module that it imports, and to the markup. */
async function expectComponentUpdates(project, page, file) {
  await eventually(() => expectComputed(page, SCOPED))
  // A page that is still connecting misses an update, so the first edit may be made again.
  let padding = 4
  await eventually(() => {
    project.edit(file, `px: ${padding}px`, `px: ${++padding}px`)
    return eventually(() => expectComputed(page, { scoped: { 'padding-left': `${padding}px` } }), 15_000)
  })
  const edited = { ...SCOPED, ...editAccent(project, ['scoped']) }
  await eventually(() => expectComputed(page, edited))
  project.edit(file, '<p id="first"', '<p id="added" class="first"></p><p id="first"')
  await eventually(() => expectComputed(page, { ...edited, added: SCOPED.first }))
}

module.exports = { componentSource, expectComponentUpdates, SCOPED }
