// Each contender takes a workload and gives its CSS. None keeps anything of one compile for the next.
import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import less from 'less'
import { transform } from 'lightningcss'
import peersPostcss from 'postcss'
import loops from 'postcss-for'
import fscss from 'postcss-fscss'
import syntax from 'postcss-fscss/syntax'
import mixins from 'postcss-mixins'
import variables from 'postcss-simple-vars'
import * as sass from 'sass'
import * as embedded from 'sass-embedded'

// Each plugin runs on the copy of PostCSS that it builds its nodes with.
const postcss = createRequire(new URL('..', import.meta.url))('postcss')

const nothing = postcss([{ postcssPlugin: 'nothing', Once() {} }])
const ours = postcss([fscss()])
const plugins = peersPostcss([mixins(), loops(), variables()])
const compiler = embedded.initCompiler()

function run(processor, text, from, withMap, options) {
  const result = processor.process(text, { from, map: withMap && { inline: false }, ...options })
  return result.then(({ css, map }) => (map?.toString(), css))
}

function runSass(implementation, text, sourceMap) {
  const result = implementation.compileString(text, { sourceMap, logger: sass.Logger.silent })
  if (sourceMap) JSON.stringify(result.sourceMap)
  return result.css
}

export const baseline = (css, withMap) => run(nothing, css, 'in.css', withMap)

/** A native parser and printer on the finished CSS, which is the least that any tool could take. */
export function floor(css, sourceMap) {
  const { code, map } = transform({ filename: 'in.css', code: Buffer.from(css), sourceMap })
  map?.toString()
  return code.toString()
}

export const CONTENDERS = {
  'postcss-fscss': ({ fscss, isPlain }, withMap) =>
    isPlain ? run(ours, fscss, 'in.css', withMap) : run(ours, fscss, 'in.fscss', withMap, { syntax }),
  sass: ({ scss }, withMap) => runSass(sass, scss, withMap),
  'sass-embedded': ({ scss }, withMap) => runSass(compiler, scss, withMap),
  Less: async (workload, withMap) => (await less.render(workload.less, withMap ? { sourceMap: {} } : {})).css,
  'PostCSS plugins': (workload, withMap) => run(plugins, workload.postcss, 'in.css', withMap)
}

/** Ours with nothing but the plugin in the config, so that PostCSS's own parser reads the sheet first. */
export const pluginAlone = ({ fscss }, withMap) => run(ours, fscss, 'in.css', withMap)

/** Ours with some options, as a function of a sheet's text and its path. */
export function compilerWith(options) {
  const processor = postcss([fscss(options)])
  return (text, from) => run(processor, text, from, false, { syntax })
}

export const sassEmbeddedAt = (text, from) => compiler.compileString(text, { url: pathToFileURL(from) }).css

export function stop() {
  compiler.dispose()
}
