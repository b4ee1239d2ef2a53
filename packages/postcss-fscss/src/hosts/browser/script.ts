// The entry of the small script, and of the ES module.
import { messageOf } from '../../common/unknown'
import { logError } from './console'
import { ownScript } from './handover'
import xfscss from './index'

/** Set by the build if the file was imported or required, and then nothing runs by itself. */
declare const exportApi: ((api: typeof xfscss) => void) | undefined

function optionsOf({ dataset }: HTMLOrSVGScriptElement): object {
  try {
    return JSON.parse(dataset.options ?? '{}')
  } catch (error) {
    throw new Error(`The script's \`data-options\` is not JSON: ${messageOf(error)}`, { cause: error })
  }
}

export function start(): void {
  if (exportApi) return exportApi(xfscss)
  Object.assign(globalThis, { xfscss })
  const script = ownScript
  if (!script) return
  Promise.resolve(script)
    .then(optionsOf)
    .then(xfscss.run)
    .catch((error: unknown) => logError(error, script))
}
