import path from 'node:path'
import { parseArgs } from 'node:util'
import { isFile } from '../../modules/node/files'
import { didYouMean } from '../../nearest'
import type { Options } from '../../options'

export const HELP = `Usage:
  fscss INPUT [OUTPUT]    Compile a sheet. OUTPUT is out.css by default; - is stdin or stdout.
  fscss lock [PATH...]    Pin the remote modules of those files or folders in fscss.lock.
  fscss docs FILE         Print a reference of what a module offers.

Options:
  -w, --watch             Compile again when the sheet or a file that it reads changes.
      --map               Write a source map to OUTPUT.map, or inline on stdout.
  -I, --include-path DIR  Also look for imports in DIR. May be repeated.
      --theme FILE        Load a theme. May be repeated; later ones win.
      --update            With lock: accept what the servers have now.
  -h, --help              Print this text.
  -v, --version           Print the version.
`

const FLAGS = {
  watch: { type: 'boolean', short: 'w' },
  map: { type: 'boolean' },
  'include-path': { type: 'string', short: 'I', multiple: true },
  theme: { type: 'string', multiple: true },
  update: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' }
} as const

const FLAGS_OF = {
  'fscss INPUT': ['watch', 'map', 'include-path', 'theme'],
  'fscss lock': ['update', 'include-path', 'theme'],
  'fscss docs': []
}

export interface BuildCommand {
  name: 'build' | 'watch'
  input: string
  output: string
  map: boolean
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
  checkFlagNames(args)
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true })
  if (values.help) return { name: 'help' }
  if (values.version) return { name: 'version' }
  const [first, ...rest] = positionals
  if (first === undefined) throw new Error(`No input file was given.\n\n${HELP}`)
  if (positionals.includes('')) throw misuse('A path is empty.')

  const usage = first === 'lock' || first === 'docs' ? (`fscss ${first}` as const) : 'fscss INPUT'
  const allowed: string[] = FLAGS_OF[usage]
  const stray = Object.keys(values).find(flag => !allowed.includes(flag))
  if (stray) throw misuse(`\`--${stray}\` does not apply to \`${usage}\`.`)

  const options: Options = {
    ...(values['include-path'] && { includePaths: values['include-path'] }),
    // A path on a command line starts from the working directory, not from beside the sheet.
    ...(values.theme && { theme: values.theme.map(file => (isFile(file) ? path.resolve(file) : file)) })
  }
  if (first === 'lock') return { name: 'lock', paths: rest, update: values.update ?? false, options }

  const [second, surplus] = rest
  if (surplus !== undefined) throw misuse(`Unexpected argument \`${surplus}\`: one sheet is read at a time.`)
  if (first === 'docs') {
    if (second === undefined) throw misuse('`fscss docs` needs a file.')
    return { name: 'docs', input: second }
  }
  if (values.watch && first === '-') throw misuse('`--watch` needs a file, not standard input.')
  const name = values.watch ? 'watch' : 'build'
  return { name, input: first, output: second ?? 'out.css', map: values.map ?? false, options }
}

/** Node's own message for an unknown option suggests no other. */
function checkFlagNames(args: string[]): void {
  const { tokens } = parseArgs({ args, options: FLAGS, strict: false, tokens: true })
  for (const token of tokens) {
    if (token.kind !== 'option' || Object.hasOwn(FLAGS, token.name)) continue
    const known = token.name.length > 1 ? Object.keys(FLAGS).map(flag => `--${flag}`) : []
    throw misuse(`Unknown option \`${token.rawName}\`.${didYouMean(token.rawName, known)}`)
  }
}

function misuse(message: string): Error {
  return new Error(`${message} See \`fscss --help\`.`)
}
