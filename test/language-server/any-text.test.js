// The server beside the build on every sheet of the repository, and on text of any kind.
const path = require('node:path')
const fc = require('fast-check')
const { compile } = require('postcss-fscss')
const { useEditor } = require('../support/editor')
const { uriOf } = require('../support/language-client')
const { sheets } = require('../support/sheets')

const RUNS = Number(process.env.FSCSS_EDITOR_RUNS ?? 150)
const SEED = Number(process.env.FSCSS_EDITOR_SEED ?? 1)
const REFUSED = -32803

const workspace = useEditor()
const written = sheets.filter(({ file }) => !path.isAbsolute(file))

test('on the manual’s examples, it finds what a build finds and gives the same CSS', async () => {
  expect(written.length).toBeGreaterThan(50)
  for (const { name, file, text, files } of written) {
    const editor = workspace(files).type(text, file)
    const { css, warnings } = await editor.project.within(() => compile(text, { from: file, remote: false }))
    const messages = (await editor.problems()).map(([, message]) => message)
    const compiled = await editor.client.request('fscss/compile', { uri: editor.uri })
    expect([name, messages.length, compiled]).toEqual([name, warnings.length, { css, errors: [] }])
    await editor.client.close(editor.uri)
    editor.documents.clear()
  }
})

test.each(sheets.filter(({ name }) => /^examples\/(?!nextjs)/.test(name)))(
  '$name has no diagnostic',
  async ({ file, text }) => {
    expect(await workspace().type(text, uriOf(file)).problems()).toEqual([])
  }
)

function* rangesIn(value) {
  if (typeof value !== 'object' || value === null) return
  if (value.start?.line !== undefined) yield value
  else for (const inner of Object.values(value)) yield* rangesIn(inner)
}

/** Every request gets an answer, and each place in one lies in the text. */
async function askEverything(editor, text) {
  const { position } = editor.type(text)
  const document = editor.documents.get(editor.uri)
  const refusal = error => (error.code === REFUSED ? null : Promise.reject(error))
  const [completion, ...answers] = await Promise.all([
    editor.ask('completion'),
    editor.client.diagnostics(editor.uri).then(found => found.map(({ range }) => range)),
    ...[
      'hover',
      'signatureHelp',
      'documentHighlight',
      'documentSymbol',
      'foldingRange',
      'documentLink',
      'documentColor'
    ].map(method => editor.ask(method)),
    editor.ask('codeAction', { range: { start: position, end: position }, context: { diagnostics: [] } }),
    editor.ask('definition').then(found => found.filter(({ uri }) => uri === editor.uri)),
    editor.ask('rename', { newName: 'fresh' }).then(({ changes }) => changes[editor.uri], refusal)
  ])
  const isPlace = place =>
    JSON.stringify(document.positionAt(document.offsetAt(place))) === JSON.stringify(place)
  const isInOrder = (start, end) => document.offsetAt(start) <= document.offsetAt(end)
  const isSound = ({ start, end }) => isPlace(start) && isPlace(end) && isInOrder(start, end)
  expect([...rangesIn(answers)].filter(range => !isSound(range))).toEqual([])
  // The protocol wants a completion's range to be on the cursor's line, around it.
  const isAround = ({ start, end }) =>
    start.line === end.line && isInOrder(start, position) && isInOrder(position, end)
  expect([...rangesIn(completion)].find(range => !isAround(range))).toBeUndefined()
  const messages = (await editor.problems()).map(([, message]) => message)
  expect(
    messages.filter(message => /is not a function|Cannot read properties|call stack/.test(message))
  ).toEqual([])
}

const PIECES =
  String.raw`{ } ( ) [ ] " ' ${'`'} ; : , . /* */ // \ | @ $ $a &- 😀 𠮷 # ! @use( @arr. @arr @define @each in @if @else
  @import((*) @forward show theme( data( var( @st-plot( inline( str( .b top 1 __proto__ constructor`.split(
    /\s+/
  )
const piece = fc.oneof(
  {
    weight: 8,
    arbitrary: fc.constantFrom(...PIECES, ' ', '\n', '\r\n', '\r', '\n  ', '\0', '\ufeff', '\ud83d')
  },
  fc.string({ unit: 'binary', maxLength: 3 })
)
const change = fc.record({
  at: fc.nat(),
  removed: fc.oneof(fc.nat(8), fc.constant(1e6)),
  added: fc.array(piece, { maxLength: 4 })
})

/** The cursor is where the last change ends, as it is when someone types. */
function damage(text, changes) {
  return changes.reduce((marked, { at, removed, added }) => {
    const plain = marked.replaceAll('‸', '')
    const start = at % (plain.length + 1)
    return `${plain.slice(0, start)}${added.join('')}‸${plain.slice(start + removed)}`.replace(
      '\r‸\n',
      '‸\r\n'
    )
  }, text)
}

test(
  'any damage to a sheet leaves every feature answering',
  async () => {
    const files = Object.assign(
      { 'fscss.config.json': '{ "remote": false }' },
      ...written.map(sheet => sheet.files)
    )
    const editor = workspace(
      Object.fromEntries(Object.entries(files).filter(([name]) => !/config\.[^j]|config\.js$/.test(name)))
    )
    const text = fc.oneof(
      { weight: 4, arbitrary: fc.constantFrom(...written.map(sheet => sheet.text)) },
      fc.array(piece, { maxLength: 40, size: 'max' }).map(pieces => pieces.join(''))
    )
    const holds = (whole, changes) => askEverything(editor, damage(whole, changes))
    await fc.assert(fc.asyncProperty(text, fc.array(change, { minLength: 1, maxLength: 3 }), holds), {
      seed: SEED,
      numRuns: RUNS,
      endOnFailure: true
    })
  },
  RUNS * 1000
)

test.each([
  ['blocks', `${'a {'.repeat(5000)}top: $‸a`],
  ['conditions', `a { ${'@if a { $a: 1;'.repeat(3000)} top: $‸a`],
  ['brackets', `a { top: ${'theme('.repeat(5000)}‸`],
  ['calls', `a { top: ${'@a('.repeat(5000)}‸${')'.repeat(5000)} }`],
  ['quotes', `${'a { content: "\n'.repeat(5000)}‸`],
  ['lines in a path', `@import "./a${'\n'.repeat(5000)}‸`],
  ['letters', `a { top: ${'a'.repeat(200_000)}‸ }`],
  ['mistakes', `${'a { @b() }\n'.repeat(5000)}@‸`]
])('thousands of %s are survived', (_, text) => askEverything(workspace(), text))
