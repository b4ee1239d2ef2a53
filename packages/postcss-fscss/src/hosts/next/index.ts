import path from 'node:path'
import { checkOptions, type Options } from '../../options'
import { type TurbopackConfig, turbopackConfig } from './turbopack'
import { nextVersion } from './version'
import { addToWebpack, type WebpackConfig } from './webpack'

/** The part of Next's config that we add to. */
interface NextConfig extends TurbopackConfig {
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null
}

type ConfigFunction = (...args: unknown[]) => NextConfig | Promise<NextConfig>

/** Makes Next.js compile FSCSS in `.css` and `.fscss` files, with Turbopack and with webpack. */
export function withFscss<Config extends object = object>(config?: Config, options?: Options): Config
export function withFscss(
  config: NextConfig | Promise<NextConfig> | ConfigFunction = {},
  options: Options = {}
): object {
  checkOptions(options)
  if (typeof config === 'function') {
    return async (...args: unknown[]) => extend(await config(...args), options)
  }
  return 'then' in config ? config.then(loaded => extend(loaded, options)) : extend(config, options)
}

function extend(config: NextConfig, options: Options): NextConfig {
  const use = { loader: path.join(__dirname, 'loader.js'), options }
  return {
    ...config,
    ...turbopackConfig(config, use, nextVersion()),
    webpack: (webpackConfig, context) =>
      addToWebpack(config.webpack ? config.webpack(webpackConfig, context) : webpackConfig, use)
  }
}
