import type { Library } from './modules/library'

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
  /** The theme; a list is merged in order. */
  theme?: ThemeOption | ThemeOption[]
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

/** The options once they are checked, with every limit filled in. */
export interface Settings extends Options {
  limits: Limits
}
