import path from 'node:path'
import { isRecord, messageOf } from '../../common/unknown'
import { isFile } from '../../loading/node/files'
import { pluginsIn, POSTCSS_CONFIGS, readPostcssConfig } from '../postcss-config'

/** The options that the PostCSS config in `folder` gives the plugin. */
export async function projectOptions(folder: string): Promise<Record<string, unknown>> {
  for (const file of POSTCSS_CONFIGS.map(name => path.join(folder, name)).filter(isFile)) {
    const config = await readPostcssConfig(file, new Set()).catch((error: unknown) => {
      throw new Error(`Cannot read the options in ${file}: ${messageOf(error)}`, { cause: error })
    })
    if (!isRecord(config)) continue
    const options = pluginsIn(config).get('postcss-fscss')
    return isRecord(options) ? options : {}
  }
  return {}
}
