// `postcss-fscss/stylelint`. It turns no rule on or off: its syntax shows stylelint only the CSS in a sheet, so
// that any rule, of any plugin, neither reports nor fixes FSCSS.
import { parse as parseCss, type Root, type Syntax } from 'postcss'
import { isFscssPath, parse as parseSheet } from '../../syntax/parse'
import { checkEncoding } from '../source/encoding'
import { holdsFscss, Sheet } from '../source/sheet'
import { importedModules } from './modules'
import { stringify } from './stand-ins'
import { hideFscss, hideShorthands } from './view'

const parse: typeof parseSheet = (css, options): Root => {
  const root = parseSheet(css, options)
  const file = options?.from
  if (file !== undefined && !isFscssPath(file) && !holdsFscss(root))
    return hideShorthands(parseCss(css, options))
  checkEncoding(css.toString(), file)
  return hideFscss(root, new Sheet(root, importedModules(root, file)))
}

const config: { customSyntax: Syntax<Root> } = { customSyntax: { parse, stringify } }

export = config
