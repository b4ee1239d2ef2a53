// What can be called, as hover, completion and signature help present it.
import type { DocComment } from '../../../postcss-fscss/src/hosts/reference/doc-comment'
import type { Member } from '../compiler/jobs'
import { BUILT_IN_DEFINES, FUNCTIONS, isAccessor } from './built-ins'
import type { Analysis } from './compiles'
import { docAbove, parametersOf, printDoc, textOf } from './descriptions'
import { findMember } from './resolve'
import type { Workspace } from './workspace'

export interface Callee {
  /** As it is called, such as `@ui.card` or `theme`. */
  name: string
  parameters: string[]
  about: string
  doc?: DocComment
  member?: Member
}

export function signatureOf({ name, parameters }: Callee): string {
  return `${name}(${parameters.join(', ')})`
}

export function describeMember(
  workspace: Workspace,
  analysis: Analysis,
  name: string,
  member: Member
): Callee {
  const text = textOf(workspace, analysis, member.file)
  const doc = docAbove(text, member.offset)
  return { name, parameters: parametersOf(member, text), about: printDoc(doc), doc, member }
}

export function findCallee(workspace: Workspace, analysis: Analysis, name: string): Callee | undefined {
  if (name[0] !== '@') {
    const known = FUNCTIONS.get(name) ?? (isAccessor(name) ? FUNCTIONS.get('get') : undefined)
    return known && { name, ...known }
  }
  const [first = '', second] = name.slice(1).split('.')
  const member =
    second === undefined
      ? findMember(analysis, 'define', { name: first })
      : first === 'event'
        ? findMember(analysis, 'event', { name: second })
        : findMember(analysis, 'define', { name: second, namespace: first })
  if (member) return describeMember(workspace, analysis, name, member)
  const builtIn = BUILT_IN_DEFINES.get(name.slice(1))
  return builtIn && { name, ...builtIn }
}

/** The name in an argument such as `pad: 4px`. As in the compiler, it takes the space after the colon. */
export function argumentName(argument: string): string | undefined {
  return /^([\p{L}\p{N}_-]+):(?:\s|$)/u.exec(argument)?.[1]
}
