// The small script lacks some constructs. A sheet that uses one goes to the full script, which is fetched from beside it.
import { isSyntaxError } from '../../common/unknown'
import { type Compiler, createCompiler } from './compiler'
import {
  type BrowserOptions,
  type Compile,
  type CreateCompile,
  HANDOVER,
  NEEDS_FULL_SCRIPT,
  type Report
} from './contract'

/** Set by the build. It throws where there is no such URL, as in an inline script. */
declare const fullScriptUrl: (ownScript: unknown) => URL

/** It is only known while the script first runs. */
export const ownScript = globalThis.document?.currentScript

let loading: Promise<CreateCompile> | undefined

function load(): Promise<CreateCompile> {
  return new Promise((resolve, reject) => {
    // A page that pins this script by its hash has not agreed to run another.
    if (ownScript?.hasAttribute('integrity')) return reject()
    const script = document.createElement('script')
    script.src = fullScriptUrl(ownScript).href
    script.nonce = ownScript?.nonce ?? ''
    script.dataset[HANDOVER] = ''
    script.addEventListener(HANDOVER, event => event instanceof CustomEvent && resolve(event.detail))
    // A handover comes before either of these.
    script.onload = script.onerror = () => {
      script.remove()
      reject()
    }
    document.head.append(script)
  })
}

export function createWholeCompiler(options: BrowserOptions): Compiler {
  const { downloads, compile } = createCompiler(options)
  let compileInFull: Compile | undefined
  return {
    downloads,
    async compile(sheet, prelude, report) {
      // Those of an attempt that is given up would come twice.
      let notes: Parameters<Report>[] = []
      try {
        return await compile(sheet, prelude, (...note) => notes.push(note))
      } catch (error) {
        if (!isSyntaxError(error) || !error.reason.includes(NEEDS_FULL_SCRIPT)) throw error
        const create = await (loading ??= load()).catch(() => {
          loading = undefined
          throw error
        })
        notes = []
        return (compileInFull ??= create(options))(sheet, prelude, report)
      } finally {
        for (const note of notes) report(...note)
      }
    }
  }
}
