#!/usr/bin/env node
import { statOf } from '../../loading/node/files'
import { type Command, HELP, parseCommand } from './arguments'
import { build } from './build'
import { readSource } from './input'
import { type Job, jobsOf } from './jobs'
import { fail, print, say } from './report'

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
      return watch(command)
    }
    case 'build':
      for (const job of await jobsOf(command)) {
        // One sheet's mistake does not hold up the others.
        await build(job, command).then(() => announce(job), fail)
      }
  }
}

/** Scripts get silence, but a person may not know of the default output. */
function announce({ input, output }: Job): void {
  if (process.stderr.isTTY && output !== '-') say(`Compiled ${input} to ${output}`)
}

async function main(): Promise<void> {
  await run(parseCommand(process.argv.slice(2)))
}

main().catch(fail)
