import { serveCalls } from '../node/worker-call'
import type { Download } from './download'
import { type Outcome, share } from './downloads'

function downloadAll(jobs: Download[]): Promise<Outcome[]> {
  return Promise.all(jobs.map(share))
}

serveCalls(downloadAll)
