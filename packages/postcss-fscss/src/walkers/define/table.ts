// Which define a name means here.
import type { AtRule } from 'postcss'
import type { CallKind } from '../../engine/call'
import type { Context } from '../../engine/context'
import type { Mixin } from '../../engine/library'
import { Definitions } from '../../engine/members'
import type { Definition } from '../../engine/module'
import { findNamespace, isPrivate } from '../imports/namespaces'

export interface Parameter {
  name: string
  fallback: string | undefined
  isRest: boolean
}

export interface Define extends Definition {
  name: string
  parameters: readonly Parameter[]
  implementation: AtRule | Mixin
}

export const DEFINES = new Definitions<Define>()

export const DEFINE: CallKind = { noun: 'define', describe: name => `in @${name}(), called at` }

export function findDefine(name: string, context: Context): Define | undefined {
  const dot = name.indexOf('.')
  if (dot < 0) return DEFINES.find(name, context)
  const member = name.slice(dot + 1)
  const module = isPrivate(member) ? undefined : findNamespace(context, name.slice(0, dot))
  return module && DEFINES.in(module.offered).get(member)
}
