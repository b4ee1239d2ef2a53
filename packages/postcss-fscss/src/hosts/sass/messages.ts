// Sass's errors, warnings and `@debug`, as ours.
import type { CssSyntaxError } from 'postcss'
import type { Exception, Logger, SourceSpan } from 'sass'
import type { SassRequest } from '../../engine/sass'
import { errorAt } from '../../syntax/locator'
import { type Frame, framesOf, type Places } from './places'

export interface Message {
  level: 'warning' | 'log'
  text: string
  span?: SourceSpan
  stack?: string
  deprecation?: boolean
}

export function collect(messages: Message[]): Logger {
  return {
    warn: (text, { span, stack, deprecation }) =>
      void messages.push({ level: 'warning', text, span, stack, deprecation }),
    debug: (text, { span }) => void messages.push({ level: 'log', text, span })
  }
}

/** A user cannot mend what is deprecated in an installed package. `loaded` starts with the imported file. */
export function report(
  messages: Message[],
  loaded: readonly string[],
  places: Places,
  { note }: SassRequest
): void {
  let hasDeprecation = false
  for (const { level, text, span, stack = '', deprecation = false } of messages) {
    const source = places.of(span, framesOf(stack, loaded))
    if (deprecation && /[/\\]node_modules[/\\]/.test(source?.input.file ?? '')) continue
    // With no place, it is Sass's count of the deprecations that it has left out.
    if (!span && !stack && !hasDeprecation) continue
    hasDeprecation ||= deprecation
    note(level, text, source)
  }
}

export function toError(
  { sassMessage, span }: Exception,
  frames: readonly Frame[],
  places: Places
): CssSyntaxError | Error {
  const source = places.of(span, frames)
  const index = frames.findIndex(({ file }) => file === source?.input.file)
  const trace = frames.slice(index + 1).map(({ file, line, column }) => `\n  from ${file}:${line}:${column}`)
  return source ? errorAt(source, sassMessage + trace.join('')) : new Error(sassMessage)
}
