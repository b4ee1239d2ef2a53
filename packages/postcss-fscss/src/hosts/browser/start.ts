// What either script does when it is loaded, by a `<script>` tag or by CommonJS.
import { messageOf } from '../../common/unknown'
import { logError } from './console'
import { ownScript } from './handover'
import xfscss from './index'

/** Set by the build if the file was required, and then nothing runs by itself. */
declare const commonJsExports: object | undefined

function optionsOf({ dataset }: HTMLOrSVGScriptElement): object {
  try {
    return JSON.parse(dataset.options ?? '{}')
  } catch (error) {
    throw new Error(`The script's \`data-options\` is not JSON: ${messageOf(error)}`, { cause: error })
  }
}

export function start(): void {
  if (commonJsExports) {
    Object.defineProperty(commonJsExports, '__esModule', { value: true })
    Object.assign(commonJsExports, xfscss, { default: xfscss })
    return
  }
  Object.assign(globalThis, { xfscss })
  const script = ownScript
  if (!script) return
  Promise.resolve(script)
    .then(optionsOf)
    .then(xfscss.run)
    .catch((error: unknown) => logError(error, script))
}
