import { Language } from './state/language'
import { themes } from './themes/index'
import { arithmetic } from './values/arithmetic'
import { attributes } from './values/attributes'
import { functions } from './values/functions'
import { parameters } from './values/parameters'
import { random } from './values/random'
import { arrays } from './walkers/arrays'
import { calls } from './walkers/calls'
import { conditions } from './walkers/conditions'
import { content } from './walkers/content'
import { css } from './walkers/css'
import { data } from './walkers/data'
import { defines } from './walkers/defines'
import { events } from './walkers/events'
import { exec } from './walkers/exec'
import { groups } from './walkers/groups'
import { head } from './walkers/head'
import { imports } from './walkers/imports'
import { inline } from './walkers/inline'
import { keyframes } from './walkers/keyframes'
import { mistakes } from './walkers/mistakes'
import { namespaces } from './walkers/namespaces'
import { patterns } from './walkers/patterns'
import { prefixedRules } from './walkers/prefixed-rules'
import { shorthands } from './walkers/shorthands'
import { sides } from './walkers/sides'
import { slices } from './walkers/slices'
import { spreads } from './walkers/spreads'
import { stores } from './walkers/stores'
import { urls } from './walkers/urls'
import { variables } from './walkers/variables'
import { words } from './walkers/words'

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
