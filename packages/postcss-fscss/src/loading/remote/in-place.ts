// Downloads while this thread is blocked, which a server that runs on this thread could never answer.
import { isRecord } from '../../common/unknown'
import { callWorker } from '../node/worker-call'
import type { Download } from './download'
import type { Outcome } from './downloads'
import { isPrivateHost, portOf } from './guards'
import { chooseProxy } from './proxy'

/** Only for a worker that has died: each request has a timeout of its own. */
const PATIENCE = 180_000

/** The diagnostic report is Node's one public list of the sockets that a thread has open. */
function listeningPorts(): unknown[] {
  const { report } = process
  const before: unknown = Reflect.get(report, 'excludeNetwork')
  // Otherwise it asks DNS for the name of every peer.
  Reflect.set(report, 'excludeNetwork', true)
  try {
    const handles: unknown = Reflect.get(report.getReport(), 'libuv')
    return (Array.isArray(handles) ? handles : [])
      .filter(isRecord)
      .flatMap(({ type, localEndpoint, remoteEndpoint }) =>
        type === 'tcp' && !remoteEndpoint && isRecord(localEndpoint) ? [localEndpoint.port] : []
      )
  } finally {
    Reflect.set(report, 'excludeNetwork', before ?? false)
  }
}

function mayBeServedHere(jobs: Download[]): boolean {
  const ports = jobs
    .map(({ url }) => new URL(url))
    .map(url => chooseProxy(url) ?? url)
    .filter(peer => peer instanceof URL)
    .filter(peer => peer.port !== '' || isPrivateHost(peer))
    .map(peer => Number(portOf(peer)))
  return ports.length > 0 && listeningPorts().some(port => typeof port === 'number' && ports.includes(port))
}

/** Leaves out the jobs that have to be made while this thread runs. */
export function downloadInPlace(jobs: Download[]): [Download, Outcome][] {
  if (mayBeServedHere(jobs)) return []
  const outcomes = callWorker<Download[], Outcome[]>('download-worker', PATIENCE, jobs) ?? []
  return jobs.flatMap((job, index) => {
    const outcome = outcomes[index]
    // A redirect or a reverse proxy may have led back here.
    const mayBeOurFault = outcome && 'failure' in outcome && outcome.timedOut && listeningPorts().length > 0
    return outcome && !mayBeOurFault ? [[job, outcome]] : []
  })
}
