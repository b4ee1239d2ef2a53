// Reads `[language, text]` pairs as JSON, and prints each text's `[text, scopes]` tokens. Shiki is an ES module, which
// jest cannot load, and has the TextMate engine of VS Code.
import { createRequire } from 'node:module'
import { json } from 'node:stream/consumers'
import { pathToFileURL } from 'node:url'

const require = createRequire(new URL('../../../packages/vscode/', import.meta.url))
const { bundledLanguages, createHighlighter } = await import(pathToFileURL(require.resolve('shiki')))
const { grammars } = require('./package.json').contributes
const ours = grammars.map(({ path, injectTo }) => ({ ...require(path), injectTo }))
const hosts = await Promise.all(['html', 'vue', 'markdown'].map(name => bundledLanguages[name]()))
// Unlike VS Code, Shiki drops what is injected into a grammar that loads others late.
const theirs = hosts.flatMap(host => host.default).map(grammar => ({ ...grammar, embeddedLangsLazy: [] }))
const shiki = await createHighlighter({ langs: [...ours, ...theirs], themes: [] })

function tokensOf([language, text]) {
  const grammar = shiki.getLanguage(language)
  let state = null
  return text.split('\n').flatMap(line => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state)
    state = ruleStack
    return tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex).trim(), scopes])
  })
}

process.stdout.write(JSON.stringify((await json(process.stdin)).map(tokensOf)))
