import { Language, type Walker } from '../engine/language'
import { arrays } from './arrays/index'
import { each } from './control/each'
import { exec } from './control/exec'
import { conditions } from './control/if'
import { messages } from './control/messages'
import { css } from './css'
import { brokenBodies } from './define/broken-body'
import { calls } from './define/calls'
import { content } from './define/content'
import { defines } from './define/index'
import { parameters } from './define/parameters'
import { escapes } from './escapes'
import { events } from './events'
import { fences } from './fences'
import { data } from './functions/data'
import { num } from './functions/num'
import { random } from './functions/random'
import { rgba } from './functions/rgba'
import { slices } from './functions/slices'
import { textFunctions } from './functions/text'
import { groups } from './groups'
import { confinement } from './imports/confinement'
import { cssImports } from './imports/css-imports'
import { head } from './imports/head'
import { imports } from './imports/index'
import { sassImports } from './imports/sass'
import { urls } from './imports/urls'
import { use } from './imports/use'
import { inline } from './inline'
import { leftovers } from './leftovers/index'
import { neighbours } from './neighbours'
import { nesting } from './nesting/index'
import { nulls } from './nulls'
import { attributes } from './shorthands/attributes'
import { keyframes } from './shorthands/keyframes'
import { prefixedRules } from './shorthands/prefixed-rules'
import { shorthands } from './shorthands/properties'
import { sides } from './shorthands/sides'
import { spreads } from './shorthands/spreads'
import { stores } from './stores/labels'
import { patterns } from './stores/patterns'
import { words } from './stores/words'
import { accessors } from './themes/accessors'
import { breakpoints } from './themes/breakpoints'
import { cell } from './themes/cell'
import { configs } from './themes/config'
import { maps } from './themes/functions'
import { themeSources } from './themes/loading'
import { themeVars } from './themes/theme-vars'
import { wordPress } from './themes/wordpress'
import { variables } from './variables/index'

/** Every construct of the language. Where two could take the same text, the earlier one gets it. */
export const chain: readonly Walker[] = [
  imports,
  sassImports,
  cssImports,
  use,
  urls,
  confinement,
  parameters,
  conditions,
  each,
  neighbours,
  content,
  calls,
  arrays,
  groups,
  events,
  stores,
  patterns,
  words,
  fences,
  inline,
  spreads,
  attributes,
  variables,
  num,
  textFunctions,
  random,
  data,
  slices,
  defines,
  brokenBodies,
  themeSources,
  maps,
  configs,
  breakpoints,
  cell,
  themeVars,
  wordPress,
  accessors,
  exec,
  messages,
  rgba,
  nulls,
  escapes,
  nesting,
  prefixedRules,
  keyframes,
  sides,
  shorthands,
  css,
  head,
  leftovers
]

export const language = new Language(chain)
