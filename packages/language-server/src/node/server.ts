#!/usr/bin/env node
// The protocol around the language service.
import path from 'node:path'
import { createConnection, TextDocumentSyncKind } from 'vscode-languageserver/node'
import { isRecord } from '../../../postcss-fscss/src/common/unknown'
import { createProject } from '../service/index'
import { CompilerPool } from './compiler-pool'
import { syncDocuments } from './documents'
import { nodeFileSystem } from './file-system'
import { FEATURES, serveRequests } from './requests'

const USAGE = `Usage: fscss-language-server --stdio

The language server for FSCSS. An editor starts it, and talks to it over standard input and output.`

const { version }: { version: string } = require('../../package.json')

const DEFAULT_SECONDS = 10

function start(): void {
  const connection = createConnection()
  connection.onInitialize(({ initializationOptions, capabilities, workspaceFolders, rootUri }) => {
    const { trusted, timeLimit } = isRecord(initializationOptions)
      ? initializationOptions
      : { trusted: false, timeLimit: 0 }
    const seconds =
      typeof timeLimit === 'number' && timeLimit > 0 ? Math.min(timeLimit, 3600) : DEFAULT_SECONDS
    const pool = new CompilerPool(path.join(__dirname, 'compiler.js'), seconds)
    process.on('exit', () => pool.stop())
    const project = createProject(nodeFileSystem, pool, trusted === true)
    const folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])
    syncDocuments(connection, project, folders, capabilities)
    serveRequests(connection, project, capabilities)
    return {
      serverInfo: { name: 'fscss-language-server', version },
      capabilities: {
        ...FEATURES,
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } }
      }
    }
  })
  // By way of `exit`, which ends the compiler's processes too.
  for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) process.on(signal, () => process.exit(1))
  connection.listen()
}

const flags = process.argv.slice(2)
if (flags.includes('--version')) console.log(version)
else if (flags.includes('--help')) console.log(USAGE)
else if (flags.some(flag => /^--(?:stdio|node-ipc|pipe)\b/.test(flag))) start()
else {
  console.error(USAGE)
  process.exitCode = 2
}
