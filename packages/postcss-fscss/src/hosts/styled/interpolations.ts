// Finds the JavaScript in a template literal, which postcss-styled-syntax leaves in the text of its nodes.

const STRING = /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'/y
const COMMENT = /\/\/.*|\/\*[^]*?\*\//y
/** After a value, a slash divides. */
const REGULAR_EXPRESSION = /(?<=(?:[(,=:[!&|?{;>]|\breturn)\s*)\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y

function skipLiteral(text: string, index: number): number | undefined {
  for (const pattern of [STRING, COMMENT, REGULAR_EXPRESSION]) {
    pattern.lastIndex = index
    if (pattern.test(text)) return pattern.lastIndex
  }
  return undefined
}

/** The index after the `${…}` that starts at `start`, or nothing if its end cannot be found. */
export function endOfInterpolation(text: string, start: number): number | undefined {
  const open = ['{']
  for (let index = start + 2; index < text.length;) {
    const character = text.charAt(index)
    let next = index + 1
    if (open.at(-1) === '`') {
      if (character === '\\') next++
      else if (character === '`') open.pop()
      else if (character === '{' && text[index - 1] === '$' && text[index - 2] !== '\\') open.push('{')
    } else if (character === '{' || character === '`') open.push(character)
    else if (character === '}') open.pop()
    else if (`"'/`.includes(character)) next = skipLiteral(text, index) ?? next
    if (open.length === 0) return next
    index = next
  }
  return undefined
}
