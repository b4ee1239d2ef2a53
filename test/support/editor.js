// An editor for tests: one server for a test file, and a workspace folder for each test. `‸` marks the cursor.
const fs = require('node:fs')
const path = require('node:path')
const { fileURLToPath } = require('node:url')
const { TextDocument } = require('vscode-languageserver-textdocument')
const { startClient, uriOf } = require('./language-client')
const { createProject } = require('./project')

const CURSOR = '‸'

function createEditor(client, project) {
  const documents = new Map()
  const documentAt = uri =>
    documents.get(uri) ?? TextDocument.create(uri, 'fscss', 0, fs.readFileSync(fileURLToPath(uri), 'utf8'))
  const nameOf = uri => path.relative(project.root, fileURLToPath(uri))
  const editor = {
    client,
    project,
    documents,
    /** Opens the file or replaces its text, with no change on disk. Later requests are about it. */
    type(marked, name = 'main.fscss') {
      const uri = (editor.uri = name.includes(':') ? name : uriOf(project.path(name)))
      const text = marked.replace(CURSOR, '')
      if (documents.has(uri)) client.change(uri, text)
      else client.open(uri, text)
      documents.set(uri, TextDocument.create(uri, 'fscss', 0, text))
      editor.position = documents.get(uri).positionAt(marked.indexOf(CURSOR))
      return editor
    },
    open: name => editor.type(project.read(name), name),
    ask: (method, more) =>
      client.request(`textDocument/${method}`, {
        textDocument: { uri: editor.uri },
        position: editor.position,
        ...more
      }),
    textIn: (range, uri = editor.uri) => documentAt(uri).getText(range),
    /** `file:line text` */
    show: ({ uri, range }) => `${nameOf(uri)}:${range.start.line + 1} ${editor.textIn(range, uri)}`,
    /** Each as `[marked text, message]`. */
    async problems(isWanted, uri = editor.uri) {
      const found = await client.diagnostics(uri, isWanted)
      return found.map(({ range, message }) => [editor.textIn(range, uri), message])
    },
    items: async () => (await editor.ask('completion')).items,
    labels: async () => (await editor.items()).map(({ label }) => label),
    /** The text once the item of that label is taken. */
    async accept(label) {
      const item = (await editor.items()).find(each => each.label === label)
      return item && editor.applied([item.textEdit])
    },
    hover: async () => (await editor.ask('hover'))?.contents.value,
    applied: (edits, uri = editor.uri) => TextDocument.applyEdits(documentAt(uri), edits),
    /** The new text of each file that a workspace edit changes. */
    edited: ({ changes }) =>
      Object.fromEntries(
        Object.entries(changes).map(([uri, edits]) => [nameOf(uri), editor.applied(edits, uri)])
      )
  }
  return editor
}

/** Gives a function that makes a workspace folder of `files`. No test may leave an error in the server's log. */
function useEditor(settings = { options: { trusted: true } }) {
  let client
  const editors = []
  const changeFolders = event =>
    client.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: [], ...event } })
  const folderOf = ({ root }) => ({ uri: uriOf(root), name: path.basename(root) })
  beforeAll(async () => (client = await startClient(settings)))
  afterAll(() => client.stop())
  afterEach(async () => {
    for (const { documents, project } of editors.splice(0)) {
      for (const uri of documents.keys()) await client.close(uri)
      await changeFolders({ removed: [folderOf(project)] })
    }
    expect(client.errors.splice(0)).toEqual([])
  })
  return files => {
    const project = createProject(files)
    changeFolders({ added: [folderOf(project)] })
    editors.push(createEditor(client, project))
    return editors.at(-1)
  }
}

module.exports = { useEditor }
