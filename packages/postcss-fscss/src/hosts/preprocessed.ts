// Sass and Less files that reach the plugin before their own compiler, as in a run that only adds prefixes.
import type { Result, Root } from 'postcss'
import { holdsOwnSyntax, wasReadAsFscss } from '../syntax/parse'

const TEXT = /\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|url\([^)]*\)|(\/\/).*/g
/** What is in no compiler's output. Vite and sass-loader hand that output on under the name of its source. */
const UNCOMPILED =
  /\$[\w-]|[#@]\{|\/\/|:\s*\{|&[\w-]|\)\s*when\b|@[\w-]+:\s|:\s*@[\w-]+\s*[;}]|@(?:use|forward|mixin|include|extend|function|each|for|if|while|at-root)\s/

export function isUncompiledSass(root: Root, file: string | undefined, { opts }: Result): boolean {
  // postcss-html notes the `lang` of each block.
  const lang: unknown = root.source && Reflect.get(root.source, 'lang')
  if (!/\.(?:s[ac]ss|less)$/i.test(typeof lang === 'string' ? `.${lang}` : (file ?? ''))) return false
  const code = (root.source?.input.css ?? '').replace(TEXT, '$1')
  const hasOwnParser = (opts.syntax ?? opts.parser) !== undefined && !wasReadAsFscss(root)
  return (hasOwnParser || UNCOMPILED.test(code)) && !holdsOwnSyntax(code)
}
