/* global drafts, FIELDS, LINK_START, packLink, PRESETS, Preview, unpackLink, xfscss */
const byId = id => document.getElementById(id)
// Long enough that a half-typed import is not requested.
const TYPING_PAUSE_MS = 250
const DATA_FILE = 'data.csv'

const preview = new Preview(byId('result'))
/** `place` is what stands after the address's `#`, and `original` the texts that it gives. */
let opened = { place: '', original: {} }
let latestEdit = 0

const readTexts = () => Object.fromEntries(FIELDS.map(field => [field, byId(field).value]))
const isEdited = () => FIELDS.some(field => byId(field).value !== opened.original[field])
const say = text => (byId('status').textContent = text)

function goTo(line, column) {
  const editor = byId('fscss')
  const start = editor.value.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column - 1)
  editor.focus()
  editor.setSelectionRange(start, start)
  editor.scrollTop = (line - 3) * parseFloat(getComputedStyle(editor).lineHeight)
}

/** The parts of a message. A place in the sheet is a button that leads there. */
function partsOf({ file, line, column }, text) {
  if (!line) return [text]
  if (!file?.endsWith('#input')) return [`${file}, line ${line}, column ${column}: ${text}`]
  const button = document.createElement('button')
  button.textContent = `Line ${line}, column ${column}`
  button.addEventListener('click', () => goTo(line, column))
  return [button, `: ${text}`]
}

function showMessages(messages) {
  const items = messages.map(message => {
    const item = Object.assign(document.createElement('li'), { className: message.level })
    item.append(message.level === 'warning' ? 'Warning. ' : '', ...partsOf(message, message.text))
    return item
  })
  byId('messages').replaceChildren(...items)
}

/** After a mistake the last good result stays, dimmed. */
async function compile() {
  const edit = ++latestEdit
  const { fscss, csv } = readTexts()
  try {
    const { css, markup, warnings, messages } = await xfscss.compile(fscss, { files: { [DATA_FILE]: csv } })
    if (edit !== latestEdit) return
    byId('css').textContent = css.trim()
    byId('size').textContent = `${new Blob([css.trim()]).size.toLocaleString()} bytes`
    byId('error').replaceChildren()
    showMessages([...warnings, ...messages])
    preview.show({ css, markup })
  } catch (error) {
    if (edit !== latestEdit) return
    const text = error.line ? `${error.reason}\n\n${error.showSourceCode(false)}` : error.message
    byId('error').replaceChildren(...partsOf(error, text))
    showMessages([])
  }
}

function keepEdits() {
  byId('reset').disabled = !isEdited()
  const isKept = drafts.write(opened.place, isEdited() ? readTexts() : undefined)
  drafts.write('last', opened.place)
  say(isKept ? '' : 'This browser cannot keep your edits. Share makes a link that holds them.')
}

function fill(texts) {
  for (const field of FIELDS) byId(field).value = texts[field]
  byId('reset').disabled = !isEdited()
  // Nothing of what was open before may pass for this one's result.
  byId('css').textContent = byId('size').textContent = ''
  preview.show({ css: '', markup: {}, html: texts.html })
  compile()
}

function enter(place, original) {
  opened = { place, original }
  const isLink = place.startsWith(LINK_START)
  byId('shared').hidden = !isLink
  byId('preset').value = isLink ? '' : place
  history.replaceState(null, '', `#${place}`)
}

async function openPlace(wanted) {
  const [first] = Object.keys(PRESETS)
  const known = Object.hasOwn(PRESETS, wanted) ? wanted : first
  const shared = wanted.startsWith(LINK_START) && (await unpackLink(wanted).catch(() => undefined))
  enter(shared ? wanted : known, shared || PRESETS[known])
  const draft = drafts.read(opened.place)
  fill({ ...opened.original, ...draft })
  if (shared === undefined) say('That link is damaged or too large. Check that all of it was copied.')
  else say(draft ? 'Your edits are back. Reset gives the original.' : '')
}

/** A sheet that does not read the CSV gets a plot of it. Where that costs no edits, the plot gets the page to itself. */
function plotNewData() {
  const { fscss, html, csv } = readTexts()
  if (csv.trim() === '' || fscss.includes(DATA_FILE)) return
  if (fscss === opened.original.fscss && html === opened.original.html && !drafts.read('lines')) {
    enter('lines', PRESETS.lines)
    return fill({ ...PRESETS.lines, csv })
  }
  const head = /\(\*\)\s*from\s+["']?st-core/.test(fscss) ? '' : '@import((*) from st-core)\n'
  const theme = /@st-(?:theme|root)\(/.test(fscss) ? '' : '@st-theme(light)\n'
  const plot = `@st-plot(.pasted, "${DATA_FILE}")\n.pasted { min-w: 280px; }\n`
  byId('fscss').value = `${head}${fscss.trimEnd()}\n\n${theme}${plot}`
  byId('fscss').scrollTop = byId('fscss').scrollHeight
}

function onEdit({ target, inputType }) {
  if (target.id === 'csv' && (inputType === 'insertFromPaste' || target.value.includes('\n'))) plotNewData()
  keepEdits()
  if (target.id === 'html') return preview.show({ html: target.value })
  const edit = ++latestEdit
  setTimeout(() => edit === latestEdit && compile(), TYPING_PAUSE_MS)
}

/** Says whether it could: a page over plain HTTP has no clipboard. */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text)
    return true
  } catch {
    return false
  }
}

async function copyCss() {
  if (await copy(byId('css').textContent)) return say('The CSS is copied.')
  getSelection().selectAllChildren(byId('css'))
  say('The CSS is selected. Copy it with your keyboard.')
}

async function share() {
  const texts = readTexts()
  enter(await packLink(texts), texts)
  keepEdits()
  say((await copy(location.href)) ? 'The link is copied.' : 'Copy the link from the address bar.')
}

function reset() {
  if (!confirm('Discard your edits to this example?')) return
  fill(opened.original)
  keepEdits()
}

if (window.xfscss) {
  byId('preset').prepend(...Object.entries(PRESETS).map(([name, { title }]) => new Option(title, name)))
  byId('preset').addEventListener('change', ({ target }) => {
    location.hash = target.value
    drafts.write('last', target.value)
  })
  for (const field of FIELDS) byId(field).addEventListener('input', onEdit)
  byId('copy').addEventListener('click', copyCss)
  byId('share').addEventListener('click', () => share().catch(({ message }) => say(message)))
  byId('reset').addEventListener('click', reset)
  window.addEventListener('hashchange', () => openPlace(location.hash.slice(1)))
  openPlace(location.hash.slice(1) || String(drafts.read('last')))
}
