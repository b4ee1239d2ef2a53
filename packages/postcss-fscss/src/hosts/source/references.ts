// Tells FSCSS from CSS in a piece of text, without compiling it.
import { isQuote, opensBareUrl, skipToken } from '../../syntax/scanner'

/** A test compares this with the compiler's functions. */
const FUNCTION =
  /(?:^|[^a-z])(?:num|count|length|rpt|copy|inline|data|mxs?|this|option|setting|enabled|create-config|px-rem|rgba-color|ratio-fit|get|(?:get|map)-[\w-]+)$|\w\.[a-z][\w-]*$|%(?:\d+|i)$/i
const THEME = /(?:^|[^a-z])theme$/
const TAILWIND_PATH = /\(\s*["']?(?:--|[^,$@()]*\.)/y
const IN_STRING = /@(?:use ?\(|random\(|ext[.(]|(?:arr|fun|obj|event)\.)|\$\/?[^\s!]+!|(?:rpt|num)\(/i

/** Whether the bracket at `open` holds the arguments of one of FSCSS's functions. */
function opensFunction(text: string, open: number): boolean {
  const name = text.slice(Math.max(0, open - 40), open)
  TAILWIND_PATH.lastIndex = open
  return FUNCTION.test(name) || (THEME.test(name) && !TAILWIND_PATH.test(text))
}

/** Whether a selector, name or value holds a reference or a function. `looksInBrackets` is for those of CSS. */
export function holdsReference(text: string, looksInBrackets = true): boolean {
  for (let index = 0; index < text.length;) {
    const character = text.charAt(index)
    const isBareUrl = character === '(' && opensBareUrl(text, index)
    if (character === '@' || (character === '$' && text[index + 1] !== '=')) return true
    if (character === '(' && opensFunction(text, index)) return true
    const enters = character === '[' || character === '{' || (character === '(' && looksInBrackets)
    const end = enters && !isBareUrl ? index + 1 : skipToken(text, index)
    if (isBareUrl || (isQuote(character) && character !== '`')) {
      const inner = text.slice(index + 1, end - 1)
      if (IN_STRING.test(inner) || (isBareUrl && /^\s*[\w.-]+\(/.test(inner))) return true
    }
    index = end
  }
  return false
}

/** `&__title` and `&--big`, which join their parent's name. */
export function holdsSuffix(selector: string): boolean {
  return /&[\w-]/.test(selector)
}
