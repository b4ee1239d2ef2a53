import path from 'node:path'
import { parseArgs } from 'node:util'
import { isFile } from '../../loading/node/files'
import { didYouMean } from '../../common/nearest'
import type { Options } from '../../options'

export const HELP = `Usage:
  fscss INPUT [OUTPUT]    Compile a sheet. OUTPUT is out.css by default; - is stdin or stdout.
  fscss PATH... --out-dir DIR
                          Compile files, and the sheets in folders, into DIR. _partials are skipped.
  fscss lock [PATH...]    Pin the remote modules of those files or folders in fscss.lock.
  fscss docs FILE         Print a reference of what a module offers.

Options:
  -w, --watch             Compile again when a sheet or a file that it reads changes.
      --map               Write a source map to OUTPUT.map, or inline on stdout.
      --markup DIR        Write the HTML of each plot into DIR: .sales goes to sales.html.
  -I, --include-path DIR  Also look for imports in DIR. May be repeated.
      --theme FILE        Load a theme. May be repeated; later ones win.
      --config FILE       Read the options from FILE, not from the nearest fscss.config.*.
      --no-remote         Make no requests.
      --strict            Fail on a warning.
      --update            With lock: accept what the servers have now.
  -h, --help              Print this text.
  -v, --version           Print the version.
`

const FLAGS = {
  watch: { type: 'boolean', short: 'w' },
  map: { type: 'boolean' },
  markup: { type: 'string' },
  'out-dir': { type: 'string' },
  'include-path': { type: 'string', short: 'I', multiple: true },
  theme: { type: 'string', multiple: true },
  config: { type: 'string' },
  'no-remote': { type: 'boolean' },
  strict: { type: 'boolean' },
  update: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' }
} as const

const FLAGS_OF = {
  'fscss INPUT': [
    'watch',
    'map',
    'markup',
    'out-dir',
    'include-path',
    'theme',
    'config',
    'no-remote',
    'strict'
  ],
  'fscss lock': ['update', 'include-path', 'theme', 'config'],
  'fscss docs': []
}

const NAME_THE_OUTPUT = 'The output is the second argument: `fscss INPUT OUTPUT`.'
const NO_COMMAND = 'Compiling needs no command: `fscss INPUT OUTPUT`.'

/** What other tools take, and what to write here. */
const HABITS = new Map([
  ['-o', NAME_THE_OUTPUT],
  ['--out', NAME_THE_OUTPUT],
  ['--output', NAME_THE_OUTPUT],
  ['-d', 'Did you mean `--out-dir`?'],
  ['--dir', 'Did you mean `--out-dir`?'],
  ['--minify', 'To minify, run the plugin in postcss-cli with a minifier after it.'],
  ['--load-path', 'Did you mean `--include-path`?'],
  ['--source-map', 'Did you mean `--map`?'],
  ['build', NO_COMMAND],
  ['compile', NO_COMMAND],
  ['init', NO_COMMAND],
  ['watch', 'Write `fscss INPUT OUTPUT --watch`.']
])

export interface Folders {
  paths: string[]
  outDir: string
}

export interface BuildCommand {
  name: 'build' | 'watch'
  sheets: { input: string; output: string } | Folders
  map: boolean
  /** The folder for the markup. */
  markup: string | undefined
  options: Options
}

export interface LockCommand {
  name: 'lock'
  paths: string[]
  update: boolean
  options: Options
}

export type Command =
  BuildCommand | LockCommand | { name: 'docs'; input: string } | { name: 'help' } | { name: 'version' }

export function parseCommand(args: string[]): Command {
  checkFlags(args)
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
  if (values.help) return { name: 'help' }
  if (values.version) return { name: 'version' }
  const [first, ...rest] = positionals
  if (first === undefined) throw new Error(`No input file was given.\n\n${HELP}`)
  if (first === 'help' && !isFile(first)) return { name: 'help' }
  if (HABITS.has(first) && !isFile(first))
    throw misuse(`There is no command \`${first}\`. ${HABITS.get(first)}`)
  if (positionals.includes('')) throw misuse('A path is empty.')

  const usage = first === 'lock' || first === 'docs' ? (`fscss ${first}` as const) : 'fscss INPUT'
  const allowed: string[] = FLAGS_OF[usage]
  const stray = Object.keys(values).find(flag => !allowed.includes(flag))
  if (stray) throw misuse(`\`--${stray}\` does not apply to \`${usage}\`.`)

  const options: Options = {
    ...(values.config && { config: values.config }),
    ...(values['no-remote'] && { remote: false }),
    ...(values.strict && { strict: true }),
    ...(values['include-path'] && { includePaths: values['include-path'] }),
    // A path on a command line starts from the working directory, not from beside the sheet.
    ...(values.theme && { theme: values.theme.map(file => (isFile(file) ? path.resolve(file) : file)) })
  }
  if (first === 'lock') return { name: 'lock', paths: rest, update: values.update ?? false, options }

  const [second, surplus] = rest
  if (first === 'docs') {
    if (second === undefined) throw misuse('`fscss docs` needs a file.')
    if (surplus !== undefined) throw misuse(`Unexpected argument \`${surplus}\`: one file is read at a time.`)
    return { name: 'docs', input: second }
  }
  if (values.watch && first === '-') throw misuse('`--watch` needs a file, not standard input.')
  const sheets = sheetsOf(first, rest, values['out-dir'])
  return {
    name: values.watch ? 'watch' : 'build',
    sheets,
    map: values.map ?? false,
    markup: values.markup,
    options
  }
}

function sheetsOf(input: string, rest: string[], outDir: string | undefined): BuildCommand['sheets'] {
  if (outDir !== undefined) {
    const paths = [input, ...rest]
    if (paths.includes('-')) throw misuse('`--out-dir` takes files and folders, not `-`.')
    return { paths, outDir }
  }
  const [output = 'out.css', surplus] = rest
  if (surplus !== undefined)
    throw misuse(`Unexpected argument \`${surplus}\`. To compile several sheets, add \`--out-dir DIR\`.`)
  return { input, output }
}

/** Node's own messages suggest nothing. */
function checkFlags(args: string[]): void {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true })
  const types = new Map(Object.entries(FLAGS).map(([name, { type }]) => [`--${name}`, type]))
  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const { name, rawName, value, inlineValue } = token
    const type = types.get(`--${name}`)
    if (type === undefined) {
      const habit = HABITS.get(rawName)
      const hint = habit ? ` ${habit}` : didYouMean(rawName, name.length > 1 ? types.keys() : [])
      throw misuse(`Unknown option \`${rawName}\`.${hint}`)
    }
    if (type === 'boolean' && value !== undefined) throw misuse(`\`${rawName}\` takes no value.`)
    if (type === 'string' && (!value || (!inlineValue && value.startsWith('-'))))
      throw misuse(`\`${rawName}\` needs a path after it.`)
  }
}

function misuse(message: string): Error {
  return new Error(`${message} See \`fscss --help\`.`)
}
