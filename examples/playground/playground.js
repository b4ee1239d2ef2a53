/* global xfscss */
const byId = id => document.getElementById(id)
// Long enough that a half-typed import is not requested.
const TYPING_PAUSE_MS = 250

let latestEdit = 0

/** The frame's sandbox runs no scripts, whatever the HTML holds. */
function showResult() {
  const { head, body } = byId('result').contentDocument
  head.querySelector('style').textContent = byId('css').textContent
  body.innerHTML = byId('html').value
}

function describe(error) {
  if (!error.line) return error.message
  const file = error.file?.endsWith('#input') ? 'Line ' : `${error.file}, line `
  return `${file}${error.line}, column ${error.column}: ${error.reason}\n\n${error.showSourceCode(false)}`
}

/** After a mistake the last good result stays, dimmed. */
async function compile(edit) {
  try {
    const css = await xfscss.process(byId('fscss').value)
    if (edit !== latestEdit) return
    byId('css').textContent = css.trim()
    byId('error').textContent = ''
    byId('status').textContent =
      `Compiled in this page to ${new Blob([css]).size.toLocaleString()} bytes of CSS.`
    showResult()
  } catch (error) {
    if (edit === latestEdit) byId('error').textContent = describe(error)
  }
}

byId('fscss').addEventListener('input', () => {
  const edit = ++latestEdit
  setTimeout(() => edit === latestEdit && compile(edit), TYPING_PAUSE_MS)
})
byId('html').addEventListener('input', showResult)
window.addEventListener('load', () => compile(latestEdit))
