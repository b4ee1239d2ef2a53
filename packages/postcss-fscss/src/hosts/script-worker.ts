import { isRecord, messageOf } from '../common/unknown'
import { serveCalls } from '../loading/node/worker-call'
import { importScript } from './run-script'

export interface Answer {
  files: string[]
  done?: { exported: unknown }
  error?: { message: string }
}

/** Whether a copy of the value would be as good as the value. */
function isPlainData(value: unknown, seen = new Set<unknown>()): boolean {
  if (typeof value === 'function' || typeof value === 'symbol') return false
  if (typeof value !== 'object' || value === null || seen.has(value)) return true
  seen.add(value)
  if (value instanceof Map) return isPlainData([...value], seen)
  const isPlain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value))
  return isPlain && Object.values(value).every(item => isPlainData(item, seen))
}

async function runForData(file: string): Promise<Answer> {
  const files = new Set<string>()
  try {
    const exported = await importScript(file, files)
    return {
      files: [...files],
      done: isPlainData(exported) ? { exported: structuredClone(exported) } : undefined
    }
  } catch (error) {
    const { file, source, line, column } = isRecord(error) ? error : {}
    const details = { message: messageOf(error), file, source, line, column }
    return { files: [...files], error: details }
  }
}

serveCalls(runForData)
