// Runs a compile again, and looks at what chosen statements give and see.
import type { ChildNode } from 'postcss'
import type { Context } from '../../../postcss-fscss/src/engine/context'
import { bind, evaluateData } from '../../../postcss-fscss/src/engine/evaluate'
import { printValue } from '../common/print-value'
import type { Jobs, Probe, Surroundings } from './jobs'
import { printCss } from './print-css'
import { compile } from './run'
import { ValueReader } from './values'

/** A statement in a define or a loop runs many times. */
const MOST_RESULTS = 6
const MOST_TRIES = 200

interface Asked extends Probe {
  results: Set<string>
  tries: number
}

function evaluate(expression: string, context: Context): string | undefined {
  try {
    const value = context.unlessOmitted(() => evaluateData(bind(expression, context), context))
    return value === undefined ? undefined : printValue(new ValueReader(context).read(value))
  } catch {
    // The mistake has its diagnostic.
    return undefined
  }
}

function observe(asked: Asked, output: readonly ChildNode[], context: Context): void {
  if (asked.results.size >= MOST_RESULTS || ++asked.tries > MOST_TRIES) return
  const result = asked.expression === undefined ? printCss(output) : evaluate(asked.expression, context)
  if (result) asked.results.add(result)
}

export async function probe(
  { file, probes }: Jobs['probe'][0],
  surroundings: Surroundings
): Promise<string[][]> {
  const all = probes.map((each): Asked => ({ ...each, results: new Set(), tries: 0 }))
  const byStatement = new Map<number | undefined, Asked[]>()
  for (const asked of all) {
    const others = byStatement.get(asked.statement) ?? []
    others.push(asked)
    byStatement.set(asked.statement, others)
  }
  await compile(surroundings, {
    start() {
      for (const asked of all) Object.assign(asked, { results: new Set(), tries: 0 })
    },
    expanded({ source }, output, context) {
      if (source?.input.file !== file) return
      for (const asked of byStatement.get(source.start?.offset) ?? []) observe(asked, output, context)
    }
  })
  return all.map(({ results }) => [...results])
}
