// The entry of the classic script. CommonJS can load the same file, and then nothing runs by itself.
import { messageOf } from '../../modules/unknown'
import { logError } from './console'
import { run } from './index'

export * from './index'
export { default } from './index'

function optionsOf({ dataset }: HTMLOrSVGScriptElement): object {
  try {
    return JSON.parse(dataset.options ?? '{}')
  } catch (error) {
    throw new Error(`The script's \`data-options\` is not JSON: ${messageOf(error)}`, { cause: error })
  }
}

/** Set by the build: whether the file was loaded by `require()` or a bundler. */
declare const isCommonJs: boolean

const script = globalThis.document?.currentScript
if (script && !isCommonJs) {
  Promise.resolve(script)
    .then(optionsOf)
    .then(run)
    .catch((error: unknown) => logError(error, script))
}
