import type { ParameterInformation, SignatureHelp } from 'vscode-languageserver-types'
import { argumentName, type Callee, findCallee, signatureOf } from '../callees'
import type { Project } from '../compiles'
import { cursorAt } from '../cursor'
import { markdown, parameterName } from '../descriptions'
import type { Sheet } from '../sheet'

/** The parameter that the last of the arguments goes to. */
export function activeParameter({ parameters }: Callee, items: string[]): number {
  const names = parameters.map(parameterName)
  const named = (item: string | undefined): number => names.indexOf(argumentName(item ?? '') ?? '')
  if (named(items.at(-1)) >= 0) return named(items.at(-1))
  const position = items.filter(item => named(item) < 0).length - 1
  const rest = parameters.findIndex(parameter => parameter.startsWith('...'))
  return rest < 0 ? position : Math.min(position, rest)
}

function describeParameters({ name, parameters, doc }: Callee): ParameterInformation[] {
  let start = name.length + 1
  return parameters.map(parameter => {
    // By place, since one parameter's text may also stand within another's.
    const label: [number, number] = [start, start + parameter.length]
    start += parameter.length + ', '.length
    const about = doc?.params.find(field => field.name === parameterName(parameter))?.description
    return about ? { label, documentation: markdown(about.trim()) } : { label }
  })
}

export async function signatureHelp(
  project: Project,
  sheet: Sheet,
  offset: number
): Promise<SignatureHelp | undefined> {
  const { brackets, isInComment } = cursorAt(sheet, offset)
  if (isInComment || !brackets.some(({ callee }) => callee)) return undefined
  const analysis = await project.compiles.analyseWhileTyping(sheet, offset)
  for (const { callee: name, items } of brackets.toReversed()) {
    const callee = findCallee(project.workspace, analysis, name)
    if (!callee) continue
    const documentation = markdown(callee.doc?.description.trim() ?? callee.about)
    return {
      signatures: [{ label: signatureOf(callee), documentation, parameters: describeParameters(callee) }],
      activeSignature: 0,
      activeParameter: activeParameter(callee, items)
    }
  }
  return undefined
}
