// The process that compiles. The server sends it one job at a time.
import { messageOf } from '../../../postcss-fscss/src/common/unknown'
import { readColumns } from './columns'
import { format } from './format'
import type { Job, Jobs, Reply, Surroundings } from './jobs'
import { inspect } from './model'
import { findPlace } from './place'
import { probe } from './probe'
import { compile } from './run'

type Handlers = {
  [Name in keyof Jobs]: (input: Jobs[Name][0], surroundings: Surroundings) => Promise<Jobs[Name][1]>
}

const HANDLERS: Handlers = {
  inspect: (_, surroundings) => inspect(surroundings),
  probe,
  columns: readColumns,
  place: findPlace,
  format,
  async css(_, surroundings) {
    const { output, problems } = await compile(surroundings)
    return { css: output?.toString() ?? '', problems }
  }
}

async function answer<Name extends keyof Jobs>(job: Job<Name>): Promise<Reply<Jobs[Name][1]>> {
  try {
    return { result: await HANDLERS[job.name](job.input, job.surroundings) }
  } catch (error) {
    return { failure: messageOf(error) }
  }
}

process.on('message', (job: Job<keyof Jobs>) => void answer(job).then(reply => process.send?.(reply)))
// A timer that a theme has left behind must not keep it alive.
process.on('disconnect', () => process.exit())
