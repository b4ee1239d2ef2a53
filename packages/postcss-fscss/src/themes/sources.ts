// The readers of theme files, which a sheet with only maps of its own does not need.
export { toPlain, toThemeData } from './data'
export { readThemeFile } from './files'
export { resolveConfig, resolveTheme } from './functions'
export { isTokens, readTokens } from './tokens/index'
