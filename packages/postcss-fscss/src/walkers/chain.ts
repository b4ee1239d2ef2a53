import { Language } from '../engine/language'
import { themes } from './themes/index'
import { arithmetic } from './functions/num'
import { attributes } from './shorthands/attributes'
import { functions } from './functions/text'
import { parameters } from './define/parameters'
import { random } from './functions/random'
import { arrays } from './arrays/index'
import { calls } from './define/calls'
import { conditions } from './control/if'
import { content } from './define/content'
import { css } from './css'
import { data } from './functions/data'
import { defines } from './define/index'
import { events } from './events'
import { exec } from './control/exec'
import { groups } from './groups'
import { head } from './imports/head'
import { imports } from './imports/index'
import { inline } from './inline'
import { keyframes } from './shorthands/keyframes'
import { mistakes } from './define/broken-body'
import { namespaces } from './imports/use'
import { patterns } from './stores/patterns'
import { prefixedRules } from './shorthands/prefixed-rules'
import { shorthands } from './shorthands/properties'
import { sides } from './shorthands/sides'
import { slices } from './functions/slices'
import { spreads } from './shorthands/spreads'
import { stores } from './stores/labels'
import { urls } from './imports/urls'
import { variables } from './variables/index'
import { words } from './stores/words'

/** Every construct of the language. Where two could take the same text, the earlier one gets it. */
export const language = new Language([
  imports,
  namespaces,
  urls,
  parameters,
  conditions,
  content,
  calls,
  arrays,
  groups,
  events,
  stores,
  patterns,
  words,
  inline,
  spreads,
  attributes,
  variables,
  arithmetic,
  functions,
  random,
  data,
  slices,
  defines,
  mistakes,
  themes,
  exec,
  prefixedRules,
  keyframes,
  sides,
  shorthands,
  css,
  head
])
