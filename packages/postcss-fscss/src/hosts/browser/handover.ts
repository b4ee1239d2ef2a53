// A sheet that needs what the small script leaves out goes to the full one, which is fetched from beside it.
import { createCompile } from './compile'
import { type Compile, type CreateCompile, HANDOVER } from './contract'
import { noFormats, requestsForLeftOut } from './left-out'

/** Set by the build. An inline script has none. */
declare const ownUrl: string | undefined

/** It is only known while the script first runs. */
export const ownScript = globalThis.document?.currentScript

let createFull: CreateCompile | undefined
let loading: Promise<void> | undefined

export function useFullCompile(create: CreateCompile): void {
  createFull = create
}

/** A classic script, since a module would not load from disk, nor from a server that sends no CORS headers. */
async function loadFullScript(): Promise<void> {
  // A page that pins this script by its hash has not agreed to run another.
  if (!globalThis.document || ownScript?.hasAttribute('integrity')) return
  const script = document.createElement('script')
  // Bundlers know this form of URL, and copy the file that it names.
  script.src = new URL('./browser.full.js', ownUrl).href
  script.nonce = ownScript?.nonce ?? ''
  script.dataset[HANDOVER] = ''
  script.addEventListener(HANDOVER, event => event instanceof CustomEvent && useFullCompile(event.detail))
  await new Promise(resolve => {
    script.onload = script.onerror = resolve
    document.head.append(script)
  })
  script.remove()
}

/** After a failure, the next sheet that needs the script tries again. */
function fullScriptTried(): Promise<void> {
  const forget = (): void => (loading = undefined)
  return (loading ??= loadFullScript().then(forget, forget))
}

export const createWholeCompile: CreateCompile = (settings, downloads) => {
  const small = createCompile(settings, downloads, noFormats)
  let full: Compile | undefined
  return async (sheet, prelude) => {
    if (!createFull) {
      const requests = requestsForLeftOut()
      const outcome = await small(sheet, prelude)
      if (requestsForLeftOut() === requests) return outcome
      if (!createFull) await fullScriptTried()
      if (!createFull) return outcome
    }
    full ??= createFull(settings, downloads)
    return full(sheet, prelude)
  }
}
