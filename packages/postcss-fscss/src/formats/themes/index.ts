// The readers of theme files, which a sheet with only maps of its own does not need.
export { checkModes, combineModes } from '../tokens/modes'
export { memberOf, toPlain, toThemeData } from './data'
export { isScript, isThemeGlob } from './files'
export { placeOfKey } from './places'
export { configOf, themeOf } from './sharing'
export { sourcesOfOption, sourcesOfPath } from './sources'
