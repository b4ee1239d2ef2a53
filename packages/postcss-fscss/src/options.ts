import type { Library } from './engine/library'
import { isRecord } from './common/unknown'
import { didYouMean } from './common/nearest'

export interface Limits {
  /** Calls, imports and stores within each other, and nesting of blocks or brackets. Default 200. */
  depth: number
  /** Items in one array, `count()` or `rpt()`. Default 100,000. */
  items: number
  /** Nodes generated, and calls made, in one compile. Default 500,000. */
  nodes: number
  /** Text generated in one compile. Default 64 MB. One source, data or remote file may be half as large. */
  bytes: number
}

/** A theme's values, or the path of a file that holds them. */
export type ThemeOption = string | object

export interface Options {
  /** The config file to read in place of the nearest `fscss.config.*`, or `false` for none. */
  config?: string | false
  /** Globs of the only files to compile. A `.fscss` file is always compiled. */
  include?: string | string[]
  /** Globs of the files to leave alone. */
  exclude?: string | string[]
  /** `true` makes an error of every warning but the one for an offline cache. */
  strict?: boolean
  /** What a later tool takes, and so is no leftover: `['@mixin', 'rem()']`. */
  foreign?: string[]
  /** Folders to search for a quoted import, after the importing file's and the working directory. */
  includePaths?: string[]
  /** Path prefixes, such as `{ "~design": "./src/design" }`. */
  alias?: Record<string, string>
  /** Bare library names, each mapped to a path, a URL or a library object. */
  libraries?: Record<string, string | Library>
  /** The URL under which a library is looked for when it is found nowhere else. */
  libraryBase?: string
  /** `false` forbids all requests; `{ allow }` limits them to those hosts. */
  remote?: boolean | { allow: string[] }
  /** Where remote modules are kept. Default `node_modules/.cache/postcss-fscss`. */
  cacheDir?: string
  /** The theme; a list is merged in order, and so are the files of a glob. */
  theme?: ThemeOption | ThemeOption[]
  /** The context to use for each modifier of a resolver or of Tokens Studio's `$themes`: `{ theme: 'dark' }`. */
  modes?: Record<string, string>
  /** Functions that `create-config()` can name as its `$parser`. */
  configParsers?: Record<string, (config: Record<string, unknown>) => unknown>
  /** `false` stops a top-level `$name: value` from also writing `:root { --name: value }`. */
  rootVariables?: boolean
  /** `false` turns off the property shorthands, such as `px` and `bg`. */
  shorthands?: boolean
  /** Changes what `@random`, `.randint` and `.shuffle` give. */
  seed?: string | number
  limits?: Partial<Limits>
}

/** Asks a bundler for the paths that only it can follow, such as its aliases. `importer` is a file. */
export interface HostPaths {
  /** The file of the first specifier that has one. Once a promise has settled, the same call answers at once. */
  find(specifiers: string[], importer: string): string | undefined | Promise<void>
  /** For a caller that cannot wait. If the file turns up later and `matters`, the compile runs again. */
  findNow(specifier: string, importer: string, matters: (file: string) => boolean): string | undefined
}

/** The options once they are checked, with every limit filled in. */
export interface Settings extends Options {
  limits: Limits
  /** The folder of the config file, from which the packages that it names are found. */
  configFolder?: string
  /** Whether the objects in `theme` are the config's, which nothing changes once it has run. */
  isThemeFromConfig?: boolean
  /** The bundler's own way of finding files. */
  hostPaths?: HostPaths
  /** For an editor: a remote file comes from the cache, however old, and nothing is requested or written. */
  isCacheOnly?: boolean
}

/** A plugin keeps its options under this key, for the tools that read a PostCSS config. */
export const GIVEN_OPTIONS = Symbol.for('postcss-fscss.options')

const DEFAULT_LIMITS: Limits = { depth: 200, items: 100_000, nodes: 500_000, bytes: 64 * 1024 * 1024 }

type Rule = [expected: string, holds: (value: unknown) => boolean]

const isString = (value: unknown): boolean => typeof value === 'string'
const isBoolean = (value: unknown): boolean => typeof value === 'boolean'
const isStrings = (value: unknown): boolean => Array.isArray(value) && value.every(isString)
const isGlobs = (value: unknown): boolean => [value].flat().every(glob => isString(glob) && glob !== '')
const isTheme = (value: unknown): boolean => isString(value) || isRecord(value) || typeof value === 'function'
const isTableOf = (holds: Rule[1]) => (value: unknown) => isRecord(value) && Object.values(value).every(holds)

/** The options that need a file system or Node's network. */
export const NODE_OPTIONS = [
  'config',
  'include',
  'exclude',
  'includePaths',
  'alias',
  'remote',
  'cacheDir'
] satisfies (keyof Options)[]

export type NodeOption = (typeof NODE_OPTIONS)[number]

const PORTABLE_RULES: Record<Exclude<keyof Options, NodeOption>, Rule> = {
  libraries: [
    'an object of paths, URLs or library objects',
    isTableOf(value => isString(value) || isRecord(value))
  ],
  libraryBase: ['an http or https URL', value => typeof value === 'string' && /^https?:\/\//i.test(value)],
  theme: ['an object, a path, or a list of them', value => [value].flat().every(isTheme)],
  modes: ["an object of names, such as `{ theme: 'dark' }`", isTableOf(isString)],
  configParsers: ['an object of functions', isTableOf(value => typeof value === 'function')],
  strict: ['`true` or `false`', isBoolean],
  foreign: ["a list of names, such as `['@mixin', 'rem()']`", isStrings],
  rootVariables: ['`true` or `false`', isBoolean],
  shorthands: ['`true` or `false`', isBoolean],
  seed: ['a string or a number', value => isString(value) || typeof value === 'number'],
  limits: [
    'an object of numbers above 0',
    isTableOf(value => value === undefined || (typeof value === 'number' && value > 0))
  ]
}

function checkNames(given: object, known: object, prefix: string): void {
  const names = Object.keys(known)
  for (const name of Object.keys(given)) {
    const hint = (): string => didYouMean(name, names) || ` The options are ${names.join(', ')}.`
    if (!names.includes(name)) throw new Error(`postcss-fscss has no option \`${prefix}${name}\`.${hint()}`)
  }
}

function assertOptions(options: unknown, rules: Record<string, Rule>): asserts options is Options {
  if (!isRecord(options)) throw new Error('The options of postcss-fscss must be an object.')
  checkNames(options, rules, '')
  for (const [name, [expected, holds]] of Object.entries(rules)) {
    if (options[name] !== undefined && !holds(options[name]))
      throw new Error(`The option \`${name}\` of postcss-fscss must be ${expected}.`)
  }
  if (isRecord(options.limits)) checkNames(options.limits, DEFAULT_LIMITS, 'limits.')
}

const NODE_RULES: Record<NodeOption, Rule> = {
  includePaths: ['a list of folders', isStrings],
  alias: ['an object of paths', isTableOf(isString)],
  remote: [
    '`true`, `false` or `{ allow: [hosts] }`',
    value => isBoolean(value) || (isRecord(value) && isStrings(value.allow))
  ],
  cacheDir: ['a path', isString],
  config: ['a path or `false`', value => value === false || (isString(value) && value !== '')],
  include: ['a glob or a list of globs', isGlobs],
  exclude: ['a glob or a list of globs', isGlobs]
}

/** Gives the options as they were written, so that a config can still fill in the rest. */
export function checkOptions(options: unknown = {}): Options {
  assertOptions(options, { ...NODE_RULES, ...PORTABLE_RULES })
  return options
}

export function checkPortableOptions(options: unknown): Settings {
  assertOptions(options, PORTABLE_RULES)
  return withDefaults(options)
}

export function withDefaults(options: Options): Settings {
  const limits = Object.entries(options.limits ?? {}).filter(([, value]) => value !== undefined)
  return { ...options, limits: { ...DEFAULT_LIMITS, ...Object.fromEntries(limits) } }
}
