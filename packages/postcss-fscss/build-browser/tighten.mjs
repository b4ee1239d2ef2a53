// Two rewrites that minifiers do not make. Together they take about 700 bytes off the gzipped script.
import ts from 'typescript'

/** The name of every `context` parameter. A minifier names it by its position, which spoils gzip's matches. */
export const CONTEXT = 'C'

const parse = code => ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true)

function descendants(node, found = []) {
  ts.forEachChild(node, child => void (found.push(child), descendants(child, found)))
  return found
}

const isReference = node =>
  ts.isIdentifier(node) && (node.parent.name !== node || ts.isShorthandPropertyAssignment(node.parent))

/** For code whose `context` properties have been renamed already. */
export function nameContext(code) {
  const names = descendants(parse(code)).filter(
    node => ts.isIdentifier(node) && /^context\d*$/.test(node.text)
  )
  const pieces = names.map((name, index) => code.slice(names[index - 1]?.end, name.getStart()))
  return [...pieces, code.slice(names.at(-1).end)].join(CONTEXT)
}

function canBeArrow(node) {
  if (!ts.isFunctionDeclaration(node) || node.asteriskToken) return false
  if (node.modifiers?.some(({ kind }) => kind !== ts.SyntaxKind.AsyncKeyword)) return false
  return descendants(node).every(
    ({ kind, text }) => kind !== ts.SyntaxKind.ThisKeyword && text !== 'arguments'
  )
}

/** Writes a module's functions as arrows. Those are not hoisted, so each goes before the first statement that leads to it. */
export function useArrows(code) {
  const { statements } = parse(code)
  const waiting = new Map(statements.filter(ts.isFunctionDeclaration).map(node => [node.name.text, node]))
  const written = []
  function write(node) {
    if (ts.isFunctionDeclaration(node) && !waiting.delete(node.name.text)) return
    for (const { text } of descendants(node).filter(isReference))
      if (waiting.has(text)) write(waiting.get(text))
    if (!canBeArrow(node)) return void written.push(node.getText())
    const parameters = node.parameters.map(each => each.getText())
    written.push(
      `let ${node.name.text} = ${node.modifiers ? 'async' : ''}(${parameters}) => ${node.body.getText()}`
    )
  }
  statements.forEach(write)
  return written.join(';\n')
}
