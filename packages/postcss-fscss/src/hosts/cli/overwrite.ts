// What the command must not write over.
import path from 'node:path'
import { type AtRule, parse as parseCss } from 'postcss'
import fscss from '../../index'
import { isSyntaxError } from '../../common/unknown'
import { identityOf, isFile, readText, statOf } from '../../loading/node/files'
import type { Options } from '../../options'
import { isForeignAtRule } from '../../syntax/at-rule-names'
import { claimsFscss, parse } from '../../syntax/parse'
import { kindOf } from '../../syntax/statements'

const SOURCE_FILE = /\.(?:f?scss|sass|less|styl|json5?|[cm]?[jt]sx?|[ct]sv|html?|vue|svelte|astro|lock)$/i
const CALL = /@[\w.-]+\(/
const MAP_COMMENT = /\/\*\s*# sourceMappingURL=[^*]*\*\//g

export function checkOutput(output: string, sources: string[]): void {
  const target = statOf(output)
  if (target?.isDirectory() || /[/\\]$/.test(output)) {
    throw new Error(`Cannot write ${output}: it is a folder. Name the output file, or use \`--out-dir\`.`)
  }
  if (target?.isFile() && sources.map(identityOf).includes(identityOf(output))) {
    throw new Error(`Cannot write ${output}: it is an input, and would be overwritten. Name another output.`)
  }
  // `fscss *.fscss` in a folder with two sheets would replace the second, and `fscss a.fscss theme.json` the theme.
  if (target && SOURCE_FILE.test(output)) {
    throw new Error(
      `Cannot write ${output}: it is not CSS, and would be overwritten. Name a .css file, or use \`--out-dir\`.`
    )
  }
}

/** `fscss src/*.css` in a folder with two sheets would replace the second. */
export async function checkOldOutput(output: string, css: string, options: Options): Promise<void> {
  if (!isFile(output)) return
  const old = readText(output)
  if (old === css || !(await holdsFscss(output, options, old))) return
  // A sheet may ask for its FSCSS to be kept, and then its earlier output has some too.
  if (await holdsFscss(output, options, css)) return
  throw new Error(
    `Cannot write ${output}: it holds FSCSS, and would be overwritten. Name another output, or use \`--out-dir\`.`
  )
}

/** Output stays as it is when it is compiled again, while a source does not. */
export async function holdsFscss(file: string, options: Options, text = readText(file)): Promise<boolean> {
  const source = text.replace(MAP_COMMENT, '')
  const from = path.resolve(file)
  try {
    // A file that the options leave to other tools may be a source all the same.
    const forced = { include: '**', exclude: [], remote: false, strict: false }
    const { css } = await fscss.compile(source, { ...options, ...forced, from })
    return css !== source || (CALL.test(source) && holdsCall(source))
  } catch (error) {
    if (!isSyntaxError(error)) throw error
    return claimsFscss(source, from) || isCss(source)
  }
}

/** In a plain sheet a call is left as it is, as its define is in the sheet that imports this one. */
function holdsCall(source: string): boolean {
  const isCall = (node: AtRule): boolean => kindOf(node) === 'call' && !isForeignAtRule(node.name)
  return parse(source, { map: false }).walkAtRules(node => (isCall(node) ? false : undefined)) === false
}

function isCss(source: string): boolean {
  try {
    parseCss(source, { map: false })
    return true
  } catch {
    return false
  }
}
