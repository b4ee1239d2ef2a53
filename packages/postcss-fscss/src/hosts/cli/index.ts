#!/usr/bin/env node
import { statOf } from '../../loading/node/files'
import { codeOf } from '../../common/unknown'
import { type Command, HELP, parseCommand } from './arguments'
import { build } from './build'
import { readSource } from './input'
import { reportError, say } from './report'

async function run(command: Command): Promise<void> {
  for (const folder of 'options' in command ? (command.options.includePaths ?? []) : []) {
    if (!statOf(folder)?.isDirectory()) say(`fscss: warning: The include path ${folder} is not a folder.`)
  }
  switch (command.name) {
    case 'help':
      return print(HELP)
    case 'version': {
      // By name, as the manifest is at another depth in an install from git.
      const { version }: { version: string } = require('postcss-fscss/package.json')
      return print(`${version}\n`)
    }
    case 'lock': {
      const { lock }: typeof import('./lock') = require('./lock')
      return lock(command)
    }
    case 'docs': {
      const { renderReference }: typeof import('../reference/index') = require('../reference/index')
      const { input } = command
      return print(renderReference(await readSource(input), input === '-' ? 'stdin.fscss' : input))
    }
    case 'watch': {
      const { watch }: typeof import('./watch') = require('./watch')
      return watch(command, () => build(command, print))
    }
    case 'build':
      await build(command, print)
      // Scripts get silence, but a person may not know of the default output.
      if (process.stderr.isTTY && command.output !== '-')
        say(`Compiled ${command.input} to ${command.output}`)
  }
}

function print(text: string): void {
  if (process.stdout.listenerCount('error') === 0) {
    // A reader such as `head` may close the pipe once it has enough.
    process.stdout.on('error', error => (codeOf(error) === 'EPIPE' ? process.exit() : fail(error)))
  }
  process.stdout.write(text)
}

function fail(error: unknown): void {
  reportError(error)
  process.exitCode = 1
}

async function main(): Promise<void> {
  await run(parseCommand(process.argv.slice(2)))
}

main().catch(fail)
