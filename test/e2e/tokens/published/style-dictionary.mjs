// Prints the variables that Style Dictionary and sd-transforms make of the Tokens Studio sets on standard input.
import fs from 'node:fs'
import { register } from '@tokens-studio/sd-transforms'
import StyleDictionary from 'style-dictionary'

await register(StyleDictionary, { excludeParentKeys: true })
const dictionary = new StyleDictionary({
  tokens: JSON.parse(fs.readFileSync(0, 'utf8')),
  preprocessors: ['tokens-studio'],
  log: { verbosity: 'silent' },
  platforms: {
    css: { transformGroup: 'tokens-studio', transforms: ['name/kebab'], files: [{ format: 'css/variables' }] }
  }
})
const [{ output }] = await dictionary.formatPlatform('css')
console.log(output)
