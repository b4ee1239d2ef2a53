// The readers of theme files, which a sheet with only maps of its own does not need.
export { hasKey, toPlain, toThemeData } from './data'
export { blameFile, readThemeFile } from './files'
export { resolveConfig, resolveTheme } from './functions'
export { readTokenLayers } from '../tokens/index'
