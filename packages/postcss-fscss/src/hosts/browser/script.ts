// The entry of the scripts, which a `<script>` tag and CommonJS can both load.
import { messageOf } from '../../common/unknown'
import { logError } from './console'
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

function start(): void {
  Object.assign(globalThis, { xfscss })
  const script = globalThis.document?.currentScript
  if (!script) return
  Promise.resolve(script)
    .then(optionsOf)
    .then(xfscss.run)
    .catch((error: unknown) => logError(error, script))
}

if (commonJsExports) {
  Object.defineProperty(commonJsExports, '__esModule', { value: true })
  Object.assign(commonJsExports, xfscss, { default: xfscss })
} else start()
