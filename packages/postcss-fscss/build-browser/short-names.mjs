// Finds the property names that only our own code can see, which a minifier may shorten but cannot tell from others.
import path from 'node:path'
import ts from 'typescript'

/** Their types describe what users, libraries and the other script hand to us or get from us. */
const PUBLIC =
  /src\/(?:options|(?:modules\/)?library|hosts\/browser\/(?:index|contract|stand-ins\/postcss\/error))\.ts$/
const POSTCSS = /node_modules\/postcss\/lib\//
const POSTCSS_ERROR = /\/css-syntax-error\.d\.ts$/
const STAND_IN = /stand-ins\/postcss\//

const fileOf = declaration => declaration.getSourceFile().fileName

function isPrivate(declaration) {
  const file = fileOf(declaration)
  if (POSTCSS.test(file)) return !POSTCSS_ERROR.test(file)
  return !file.includes('/node_modules/') && !PUBLIC.test(file)
}

/** The properties of a value of this type, in whichever member of a union. */
function propertiesOf(type, checker) {
  const known = checker.getApparentType(checker.getNonNullableType(type))
  return (known.isUnion() ? known.types : [known]).flatMap(each => each.getProperties())
}

/** The object that gets the properties of `literal`, if that is an argument of `Object.assign()`. */
function assignedTo({ parent }) {
  const isAssign = ts.isCallExpression(parent) && parent.expression.getText() === 'Object.assign'
  return isAssign ? parent.arguments[0] : undefined
}

/** What declares the property that `name` stands for, or `undefined` if it is no property. */
function declarationsOf(name, checker) {
  const { parent } = name
  const within = type =>
    propertiesOf(type, checker).flatMap(each => (each.name === name.text && each.declarations) || [])
  if ((parent.propertyName ?? parent.name) !== name) return undefined
  if (ts.isPropertyAccessExpression(parent)) return within(checker.getTypeAtLocation(parent.expression))
  if (ts.isObjectBindingPattern(parent.parent)) return within(checker.getTypeAtLocation(parent.parent))
  if (ts.isObjectLiteralExpression(parent.parent)) {
    const target = assignedTo(parent.parent)
    const type = target ? checker.getTypeAtLocation(target) : checker.getContextualType(parent.parent)
    // A literal with no declared shape may be a table whose keys are looked up by text.
    return type ? within(type) : [parent].filter(ts.isShorthandPropertyAssignment)
  }
  const isMember = ts.isClassElement(parent) || ts.isParameterPropertyDeclaration(parent, parent.parent)
  return isMember ? [parent] : undefined
}

/** Gives how often each private name occurs in `files`, and every name that must stay. */
function findPrivateNames(files, projectFile) {
  const { config } = ts.readConfigFile(projectFile, ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, path.dirname(projectFile))
  const program = ts.createProgram(files, options)
  const checker = program.getTypeChecker()
  const counts = new Map()
  const kept = new Set()
  const postcssMethods = new Set()
  const standInMethods = new Set()

  function visit(node) {
    if (ts.isTypeNode(node) || ts.isInterfaceDeclaration(node) || ts.isImportDeclaration(node)) return
    for (const name of namesReadAsText(node, checker)) kept.add(name)
    const declarations = ts.isIdentifier(node) ? declarationsOf(node, checker) : undefined
    if (declarations) {
      counts.set(node.text, (counts.get(node.text) ?? 0) + 1)
      if (declarations.length === 0 || !declarations.every(isPrivate)) kept.add(node.text)
      const isField = declarations.some(ts.isSetAccessor)
      for (const each of declarations) {
        const isCode = ts.isMethodDeclaration(each) || (ts.isGetAccessor(each) && !isField)
        if (isCode && POSTCSS.test(fileOf(each))) postcssMethods.add(node.text)
        if (STAND_IN.test(fileOf(each))) standInMethods.add(node.text)
      }
    }
    ts.forEachChild(node, visit)
  }

  for (const file of files) visit(program.getSourceFile(file))
  const missing = [...postcssMethods].filter(name => !standInMethods.has(name))
  if (missing.length > 0) throw new Error(`The stand-in for PostCSS has no ${missing.join(', ')}.`)
  for (const name of kept) counts.delete(name)
  return { counts, kept }
}

/** The properties that `node` reaches by a string, as `'name' in object`, `object[key]` and `Object.keys()` do. */
function namesReadAsText(node, checker) {
  const namesOf = object => propertiesOf(checker.getTypeAtLocation(object), checker).map(({ name }) => name)
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
    return ts.isStringLiteral(node.left) ? [node.left.text] : namesOf(node.right)
  if (ts.isElementAccessExpression(node)) {
    const isIndex = checker.getTypeAtLocation(node.argumentExpression).flags & ts.TypeFlags.NumberLike
    return isIndex ? [] : namesOf(node.expression)
  }
  if (
    ts.isCallExpression(node) &&
    /^(?:Object\.(?:keys|entries|hasOwn)|JSON\.stringify)/.test(node.expression.getText())
  )
    return namesOf(node.arguments[0])
  return ts.isPropertyAssignment(node) && ts.isStringLiteral(node.name) ? [node.name.text] : []
}

/** Maps each private property name in these TypeScript files to a short one. */
export function chooseShortNames(files, projectFile) {
  const { counts, kept } = findPrivateNames(files, projectFile)
  // In the order of a minifier's own names, which gzip codes in the fewest bits.
  const letters = [...'etrnsioaluchpdfmgbyvwxkjqzETRNSIOALUCHPDFMGBYVWXKJQZ']
  const pairs = letters.flatMap(first => letters.map(second => first + second))
  const free = [...letters, ...pairs].filter(name => !kept.has(name))
  const commonestFirst = [...counts].sort(([, one], [, other]) => other - one)
  return Object.fromEntries(commonestFirst.map(([name], index) => [name, free[index]]))
}
