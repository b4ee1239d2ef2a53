/// <reference types="postcss-fscss/imports" />
import postcss from 'postcss'
import fscss, {
  compile,
  type CompileOptions,
  type CompileResult,
  type Library,
  type Options
} from 'postcss-fscss'
import xfscss, {
  type BrowserOptions,
  exec,
  type ExecRequest,
  process,
  reboot,
  run
} from 'postcss-fscss/browser'
import loader from 'postcss-fscss/loader'
import { withFscss } from 'postcss-fscss/next'
import { parse, stringify } from 'postcss-fscss/syntax'
import vite from 'postcss-fscss/vite'
import stCore from 'st-core'
import { chartStyle, type Scale, setChartData } from 'st-core/client'
import classes from './card.module.fscss'
import inline from './card.fscss?inline'

const library: Library = {
  source: '',
  mixins: {
    box: {
      parameters: ['size', '...rest'],
      render({ args, rest, array, nearestArray, warn }) {
        warn(nearestArray('a') ?? '')
        return [args.size, ...rest, ...(array('a') ?? [])].join()
      }
    }
  }
}

const portable: BrowserOptions = {
  libraries: { library, stCore, kit: './kit.fscss' },
  libraryBase: 'https://cdn.example/',
  theme: ['theme.json', { gap: '1px' }],
  configParsers: { same: config => config },
  rootVariables: false,
  shorthands: false,
  seed: 1,
  limits: { depth: 1, items: 1, nodes: 1, bytes: 1 }
}
const options: Options = {
  ...portable,
  includePaths: ['a'],
  alias: { a: 'b' },
  remote: { allow: ['cdn.example'] },
  cacheDir: 'a'
}
const compileOptions: CompileOptions = { ...options, from: 'a.fscss', to: 'a.css', map: { inline: true } }
const request: ExecRequest = {
  type: 'URL',
  content: 'a.fscss',
  onSuccess: style => style.remove(),
  onError() {}
}
const scale: Scale = { min: 0, max: 1 }

postcss([fscss, fscss(options)]).process('', { syntax: { parse, stringify } })
vite(options)
setChartData(document.body, [1], scale)
await Promise.all([run(portable), reboot(), exec(request)])

const result: CompileResult = await compile('', compileOptions)
export const flags: boolean[] = [loader.raw, withFscss({ compress: true }, options).compress]
export const texts: (string | undefined)[] = [
  result.css,
  result.map,
  ...result.dependencies,
  ...result.warnings.map(({ text }) => text),
  ...result.messages.flatMap(({ level, text }) => [level, text]),
  await process('', portable),
  await xfscss.process(''),
  chartStyle([1], scale)['--st-p1'],
  classes.card,
  inline
]
