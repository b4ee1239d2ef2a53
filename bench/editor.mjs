// The language server on a sheet of 3,000 rules with 1,500 tokens, beside Some Sass on the same sheet in SCSS.
import assert from 'node:assert'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { compile } from 'postcss-fscss'
import { compile as compileSass } from 'sass'
import { startClient, uriOf } from '../test/support/language-client.js'
import { assertEquivalent } from './equivalence.mjs'
import { median, printTable } from './measure.mjs'

const RULES = 3000
const TOKENS = 1500
const ROUNDS = 11
const WARM_UP = 5
const EDITS = 1000
/** Between two timings, for a server to finish what the last edit started. */
const REST_MILLISECONDS = 400

const SOME_SASS = path.join(
  import.meta.dirname,
  'node_modules/some-sass-language-server/bin/some-sass-language-server'
)

const tokens = Array.from({ length: TOKENS }, (_, index) => [
  `tone-${index}`,
  `#${(0x102030 + index * 9973).toString(16)}`
])

/** The rule in the middle has an empty line, which the edits go to. */
function sheetOf({ head, token, call }) {
  const rules = Array.from({ length: RULES }, (_, index) => {
    const lines = [`color: ${token(index % TOKENS)};`, `${call(`${(index % 24) + 1}px`)};`, 'display: flex;']
    return `.rule-${index} {\n  ${lines.join('\n  ')}\n${index === RULES / 2 ? '\n' : ''}}\n`
  })
  const text = head + rules.join('')
  return { text, line: text.split('\n').indexOf('') }
}

const FSCSS = sheetOf({
  head: '@import "./theme.json";\n@define pad(size) { padding: @use(size); }\n',
  token: index => `theme(tone-${index})`,
  call: size => `@pad(${size})`
})
const SCSS = sheetOf({
  head: '@use "./tokens" as t;\n@mixin pad($size) { padding: $size; }\n',
  token: index => `t.$tone-${index}`,
  call: size => `@include pad(${size})`
})

/** For each language: the text before the cursor, the text after it, and a label that must be offered. */
const PLACES = {
  'a token': { fscss: ['color: theme(t', ');', 'tone-7'], scss: ['color: t.$t', ';', '$tone-7'] },
  'a define or mixin': { fscss: ['@p', ';', '@pad'], scss: ['@include p', ';', 'pad'] },
  'a property': { fscss: ['p', '', 'position'], scss: ['p', '', 'position'] }
}

async function openSheet(root, name, { text, line }, settings) {
  const client = await startClient({ root, ...settings })
  const uri = uriOf(path.join(root, name))
  await client.open(uri, text, path.extname(name).slice(1))
  const write = written =>
    client.change(uri, `${written}\n`, {
      start: { line, character: 0 },
      end: { line: line + 1, character: 0 }
    })
  return {
    client,
    write,
    diagnostics: () => client.diagnostics(uri),
    /** Types one more letter, or takes it back, and asks at once. */
    async complete([before, after, label], round) {
      const typed = `  ${before}${round % 2 ? label.replace(/^\W/, '')[1] : ''}`
      write(typed + after)
      const answer = await client.request('textDocument/completion', {
        textDocument: { uri },
        position: { line, character: typed.length },
        context: { triggerKind: 1 }
      })
      assert(
        answer.items.some(item => item.label.replace(/^t\.|\(.*/, '') === label),
        `${name} offers no ${label}`
      )
    }
  }
}

async function timeWithRests(tasks) {
  const times = tasks.map(() => [])
  for (let round = -WARM_UP; round < ROUNDS; round++) {
    for (const [index, task] of tasks.entries()) {
      await sleep(REST_MILLISECONDS)
      const start = performance.now()
      await task(round)
      if (round >= 0) times[index].push(performance.now() - start)
    }
  }
  return times.map(median)
}

const row = (name, [ours, other]) => [
  name,
  `${ours.toFixed(0)} ms`,
  `${other.toFixed(0)} ms`,
  `${(ours / other).toFixed(2)}×`
]

async function compareCompletion(root, ours) {
  const theirs = await openSheet(root, 'main.scss', SCSS, {
    script: SOME_SASS,
    onRequest: (method, params) =>
      method === 'workspace/configuration' ? params.items.map(() => ({})) : null
  })
  try {
    // It reads the workspace in the background.
    await sleep(5000)
    const rows = []
    for (const [name, { fscss, scss }] of Object.entries(PLACES))
      rows.push(
        row(
          name,
          await timeWithRests([round => ours.complete(fscss, round), round => theirs.complete(scss, round)])
        )
      )
    printTable(
      'Completion after an edit',
      ['Completing', 'fscss-language-server', 'Some Sass', 'Ratio'],
      rows
    )
  } finally {
    await theirs.client.stop()
  }
}

async function compareDiagnostics(root, ours) {
  const check = (declaration, mistakes) => async round => {
    ours.write(declaration(round))
    assert.equal((await ours.diagnostics()).length, mistakes)
  }
  const [sound, broken, build] = await timeWithRests([
    check(round => `  top: ${round}px;`, 0),
    check(round => `  top: theme(none${round});`, 1),
    () => compile(FSCSS.text, { from: path.join(root, 'main.fscss') })
  ])
  printTable(
    'Diagnostics after an edit',
    ['The sheet has', 'Diagnostics', 'One compile', 'Ratio'],
    [row('no mistake', [sound, build]), row('a mistake', [broken, build])]
  )
}

async function heapIn(folder) {
  let total = 0
  for (const pid of fs.readdirSync(folder)) {
    const file = path.join(folder, pid)
    fs.writeFileSync(file, '')
    try {
      process.kill(Number(pid), 'SIGUSR2')
    } catch {
      continue
    }
    while (fs.readFileSync(file, 'utf8') === '') await sleep(20)
    total += Number(fs.readFileSync(file, 'utf8'))
  }
  return `${(total / 2 ** 20).toFixed(1)} MB`
}

async function measureMemory(root) {
  const folder = path.join(root, '.heaps')
  fs.mkdirSync(folder)
  const probe = JSON.stringify(path.join(import.meta.dirname, 'heap-probe.cjs'))
  const env = { HEAP_PROBE_FOLDER: folder, NODE_OPTIONS: `--expose-gc --require ${probe}` }
  const ours = await openSheet(root, 'main.fscss', FSCSS, { env })
  try {
    const places = Object.values(PLACES)
    const rows = []
    for (let edit = 1; edit <= EDITS; edit++) {
      await ours.complete(places[edit % places.length].fscss, edit)
      await ours.diagnostics()
      if ([100, 250, 500, EDITS].includes(edit)) rows.push([edit, await heapIn(folder)])
    }
    printTable('Live memory of the server’s processes', ['Edits', 'Heap'], rows)
  } finally {
    await ours.client.stop()
  }
}

export async function measureEditor() {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-bench-')))
  const files = {
    'main.fscss': FSCSS.text,
    'main.scss': SCSS.text,
    'theme.json': JSON.stringify(Object.fromEntries(tokens), null, 2),
    '_tokens.scss': tokens.map(([name, value]) => `$${name}: ${value};\n`).join('')
  }
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(root, name), text)
  const ours = await openSheet(root, 'main.fscss', FSCSS)
  try {
    const { css } = await compile(FSCSS.text, { from: path.join(root, 'main.fscss') })
    assertEquivalent('Sass on the editor’s sheet', compileSass(path.join(root, 'main.scss')).css, css, true)
    assert.deepEqual(await ours.diagnostics(), [])
    await compareCompletion(root, ours)
    await compareDiagnostics(root, ours)
    await measureMemory(root)
  } finally {
    await ours.client.stop()
    fs.rmSync(root, { recursive: true })
  }
}
