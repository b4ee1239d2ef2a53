import path from 'node:path'
import type { Message, Warning } from 'postcss'
import { codeOf, isSyntaxError, messageOf } from '../../common/unknown'

/** Standard output is for CSS alone. */
export function say(line: string): void {
  process.stderr.write(`${line}\n`)
}

export function print(text: string): void {
  if (process.stdout.listenerCount('error') === 0) {
    // A reader such as `head` may close the pipe once it has enough.
    process.stdout.on('error', error => (codeOf(error) === 'EPIPE' ? process.exit() : fail(error)))
  }
  process.stdout.write(text)
}

export function fail(error: unknown): void {
  reportError(error)
  process.exitCode = 1
}

export function reportResult({ warnings, messages }: { warnings: Warning[]; messages: Message[] }): void {
  for (const message of messages) if (message.type === 'fscss-log') say(String(message.text))
  for (const { node, line, column, text } of warnings) {
    say(`${node?.source ? place(node.source.input.file, line, column) : 'fscss'}: warning: ${text}`)
  }
}

export function reportError(error: unknown): void {
  if (!isSyntaxError(error)) return say(`fscss: ${messageOf(error)}`)
  say(`${place(error.file, error.line, error.column)}: error: ${error.reason}`)
  const frame = error.showSourceCode(process.stderr.isTTY === true && process.stderr.hasColors())
  if (frame) say(`\n${frame}\n`)
}

function place(file: string | undefined, line: number | undefined, column: number | undefined): string {
  const relative = file !== undefined && path.isAbsolute(file) ? path.relative('', file) : file
  const name = relative?.startsWith('..') ? file : relative
  return [name ?? '<stdin>', line, column].filter(part => part !== undefined).join(':')
}
