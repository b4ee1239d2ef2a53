// A client of a real language server, over standard input and output. The benchmark uses it too.
const { spawn } = require('node:child_process')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter
} = require('vscode-languageserver/node')

const SERVER = path.join(__dirname, '../../packages/language-server/dist/server.js')

const CAPABILITIES = {
  workspace: { workspaceFolders: true },
  textDocument: {
    completion: { completionItem: { snippetSupport: true, documentationFormat: ['markdown'] } },
    hover: { contentFormat: ['markdown'] }
  }
}

const uriOf = file => pathToFileURL(file).href

async function startClient({
  script = SERVER,
  root,
  options,
  capabilities = CAPABILITIES,
  env,
  onRequest
} = {}) {
  const child = spawn(process.execPath, [script, '--stdio'], { env: { ...process.env, ...env } })
  const connection = createMessageConnection(
    new StreamMessageReader(child.stdout),
    new StreamMessageWriter(child.stdin)
  )
  const published = new Map()
  const versions = new Map()
  const waiting = new Set()
  const client = {
    child,
    stderr: '',
    errors: [],
    exit: new Promise(resolve => child.on('exit', resolve)),
    request: (method, params) => connection.sendRequest(method, params),
    notify: (method, params) => connection.sendNotification(method, params),
    open(uri, text, languageId = 'fscss') {
      versions.set(uri, (versions.get(uri) ?? 0) + 1)
      return client.notify('textDocument/didOpen', {
        textDocument: { uri, languageId, version: versions.get(uri), text }
      })
    },
    /** With no range, `text` is all of the new text. */
    change(uri, text, range) {
      versions.set(uri, versions.get(uri) + 1)
      const textDocument = { uri, version: versions.get(uri) }
      return client.notify('textDocument/didChange', { textDocument, contentChanges: [{ text, range }] })
    },
    close: uri => client.notify('textDocument/didClose', { textDocument: { uri } }),
    /** Those of the document's present version, once they pass `isWanted`. */
    diagnostics(uri, isWanted = () => true) {
      return new Promise(resolve => {
        const check = () => {
          const last = published.get(uri)
          if (!last || last.version !== versions.get(uri) || !isWanted(last.diagnostics)) return
          waiting.delete(check)
          resolve(last.diagnostics)
        }
        waiting.add(check)
        check()
      })
    },
    async stop() {
      // A server that hangs must not hold up the test run.
      const timer = setTimeout(() => child.kill('SIGKILL'), 10_000)
      connection.sendRequest('shutdown').then(
        () => connection.sendNotification('exit'),
        () => {}
      )
      const code = await client.exit
      clearTimeout(timer)
      connection.dispose()
      return code
    }
  }
  child.stderr.setEncoding('utf8').on('data', text => (client.stderr += text))
  connection.onNotification('textDocument/publishDiagnostics', params => {
    published.set(params.uri, params)
    for (const check of waiting) check()
  })
  connection.onNotification(
    'window/logMessage',
    ({ type, message }) => type === 1 && client.errors.push(message)
  )
  connection.onRequest((method, params) => onRequest?.(method, params) ?? null)
  connection.listen()
  client.initialized = await client.request('initialize', {
    processId: process.pid,
    rootUri: root ? uriOf(root) : null,
    workspaceFolders: root ? [{ uri: uriOf(root), name: 'root' }] : [],
    capabilities,
    initializationOptions: options
  })
  await client.notify('initialized', {})
  return client
}

module.exports = { SERVER, startClient, uriOf }
