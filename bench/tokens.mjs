// Times the first load of a theme. Each run gets a copy of the files that nothing has read yet.
import assert from 'node:assert'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import fscss from 'postcss-fscss'
import StyleDictionary from 'style-dictionary'
import { allocatedBy, printTable, timeInTurn } from './measure.mjs'

const TURNS = { rounds: 9, warmUp: 2 }
const RUNS = TURNS.rounds + TURNS.warmUp
const FACTOR = 10
const SMALL = 2000

const PRIMER = path.join(import.meta.dirname, 'node_modules/@primer/primitives/src/tokens')
const LIGHT = [
  'base/color/light/{light,display-light}.json5',
  'base/{size,motion,typography}/*.json5',
  '{functional,component}/**/*.json5'
]

const ours = async theme => (await fscss.compile('@theme-vars()', { theme, config: false })).css

async function styleDictionary(source) {
  const css = { transformGroup: 'css', files: [{ format: 'css/variables' }] }
  // Primer's overrides refer to the palettes of its other themes.
  const log = { verbosity: 'silent', errors: { brokenReferences: 'console' } }
  const [{ output }] = await new StyleDictionary({ source, log, platforms: { css } }).formatPlatform('css')
  return output
}

/** Makes `count` copies now, and gives a function that hands out the next. */
function copies(folder, count, write) {
  const paths = Array.from({ length: count }, () => fs.mkdtempSync(path.join(folder, 'copy-')))
  for (const copy of paths) write(copy)
  return () => paths.pop()
}

function checked(css, least) {
  assert(css.match(/--[\w-]+:/g).length >= least, 'Variables are missing')
}

async function comparePrimer(folder) {
  const next = copies(folder, RUNS * 2, copy => fs.cpSync(PRIMER, copy, { recursive: true }))
  const timed = build => async () => {
    const copy = next()
    checked(await build(LIGHT.map(glob => path.join(copy, glob))), 1400)
  }
  const times = await timeInTurn({ ours: timed(ours), theirs: timed(styleDictionary) }, TURNS)
  printTable(
    "Primer's light theme, from its sources to variables",
    ['postcss-fscss', 'Style Dictionary', 'Ratio'],
    [
      [
        `${times.ours.toFixed(0)} ms`,
        `${times.theirs.toFixed(0)} ms`,
        `${(times.ours / times.theirs).toFixed(2)}×`
      ]
    ]
  )
}

/** Groups of a colour, an alias, a translucent alias, arithmetic and a shadow. */
function tokensOf(count) {
  const group = n => ({
    ink: { $type: 'color', $value: `#${(n * 997).toString(16).padStart(6, '0')}` },
    text: { $value: `{g${n >> 1}.ink}` },
    veil: { $value: `{g${n}.text}`, alpha: 0.4 },
    gap: { $type: 'spacing', $value: `{step} * ${n % 9}` },
    lift: { $type: 'boxShadow', $value: { x: 0, y: '{step}', blur: `{g${n}.gap}`, color: `{g${n}.veil}` } }
  })
  const groups = Array.from({ length: count / 5 }, (_, n) => [`g${n}`, group(n)])
  return JSON.stringify({ step: { $type: 'spacing', $value: '4' }, ...Object.fromEntries(groups) })
}

async function measureGrowth(folder) {
  const loader = (count, runs) => {
    const text = tokensOf(count)
    const next = copies(folder, runs + 1, copy => fs.writeFileSync(path.join(copy, 'a.json'), text))
    return async () => checked(await ours(path.join(next(), 'a.json')), count)
  }
  const [small, large] = [loader(SMALL, RUNS * FACTOR), loader(SMALL * FACTOR, RUNS)]
  // The small size runs ten times, so that it pays its share of garbage collection too.
  const repeated = async () => {
    for (let count = 0; count < FACTOR; count++) await small()
  }
  const times = await timeInTurn({ repeated, large }, TURNS)
  const ratios = [
    (times.large / times.repeated) * FACTOR,
    (await allocatedBy(large)) / (await allocatedBy(small))
  ]
  printTable(
    'Ten times the tokens',
    ['Small size', 'Small time', 'Time', 'Memory allocated'],
    [[SMALL, `${(times.repeated / FACTOR).toFixed(0)} ms`, ...ratios.map(ratio => `${ratio.toFixed(1)}×`)]]
  )
}

export async function measureTokens() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-bench-'))
  try {
    await comparePrimer(folder)
    await measureGrowth(folder)
  } finally {
    fs.rmSync(folder, { recursive: true })
  }
}
