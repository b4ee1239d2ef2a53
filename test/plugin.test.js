const { execFileSync } = require('node:child_process')
const path = require('node:path')
const autoprefixer = require('autoprefixer')
const postcss = require('postcss')
const fscss = require('postcss-fscss')
const syntax = require('postcss-fscss/syntax')
const { meaning, run } = require('./support/language')
const { createProject } = require('./support/project')

const SHEET = '@define t(v) { top: @use(v) }\n.a { @t(1px) left: 0 }'
const CSS = '.a{top:1px;left:0;}'
const plugin = fscss({ remote: false })

/** Stands for an import plugin: it adds what PostCSS's own parser read from another file. */
const adding = text => ({
  postcssPlugin: 'adding',
  Once: root => void root.append(postcss.parse(text, { from: 'added.css' }).nodes)
})

describe('loading', () => {
  const use = `console.log(typeof compile, typeof parse, typeof stringify,
    postcss([fscss]).process('a { w: 0 }', { from: undefined }).css)`

  test.each([
    [
      'commonjs',
      `const postcss = require('postcss'), fscss = require('postcss-fscss'), { compile } = fscss
      const { parse, stringify } = require('postcss-fscss/syntax')`
    ],
    [
      'module',
      `import postcss from 'postcss'
      import fscss, { compile } from 'postcss-fscss'
      import { parse, stringify } from 'postcss-fscss/syntax'`
    ]
  ])('as %s', (type, imports) => {
    const args = [`--input-type=${type}`, '-e', `${imports}\n${use}`]
    const output = execFileSync(process.execPath, args, { cwd: __dirname, encoding: 'utf8' })
    expect(output).toBe('function function function a { width: 0 }\n')
  })
})

describe('options', () => {
  test.each([
    [{ shorthand: false }, 'no option `shorthand`. Did you mean `shorthands`?'],
    [{ banana: 1 }, 'no option `banana`. The options are includePaths, alias,'],
    [{ limits: { deph: 1 } }, 'no option `limits.deph`. Did you mean `depth`?'],
    [{ limits: { depth: 0 } }, '`limits` of postcss-fscss must be an object of numbers above 0'],
    [{ includePaths: 'src' }, '`includePaths` of postcss-fscss must be a list of folders'],
    [{ shorthands: 'no' }, '`shorthands` of postcss-fscss must be `true` or `false`'],
    ['src', 'must be an object']
  ])('%j is refused', (options, message) => {
    expect(() => fscss(options)).toThrow(message)
  })

  test('an undefined option takes its default', () => {
    expect(run('a { w: 0 }', { shorthands: undefined, limits: { depth: undefined } }).css).toBe(
      'a { width: 0 }'
    )
  })
})

describe('in a processor', () => {
  test('is synchronous with local imports and data, and reports each file once', () => {
    const project = createProject({
      'a.fscss': '@import "./b.fscss"; @arr n[data("./n.csv")]',
      'b.fscss': '@define t(v) { top: @use(v) }',
      'n.csv': 'n\n1\n'
    })
    const from = project.path('main.css')
    const source = '@import "./a.fscss"; @import "./b.fscss"; .a { @t(@arr.n[1]px) left: 0 }'
    const result = postcss([plugin]).process(source, { from })
    expect(meaning(result.css)).toBe(CSS)
    expect(result.messages.toSorted((a, b) => a.file.localeCompare(b.file))).toEqual(
      ['a.fscss', 'b.fscss', 'n.csv'].map(name => ({
        type: 'dependency',
        plugin: 'postcss-fscss',
        file: project.path(name),
        parent: from
      }))
    )
  })

  test.each([
    ['a mistake', '.a { top: num(1 / 0) }', 'Division by zero'],
    ["an error of PostCSS's parser", '.a { top: 0', 'Unclosed block']
  ])('%s reaches .catch', async (name, source, reason) => {
    const pending = postcss([plugin]).process(source, { from: 'a.css' })
    await expect(pending).rejects.toMatchObject({
      name: 'CssSyntaxError',
      reason: expect.stringContaining(reason)
    })
  })

  test('a mistake is thrown by .css', () => {
    const pending = postcss([plugin]).process('.a { top: num(1 / 0) }', { from: 'a.css' })
    expect(() => pending.css).toThrow('Division by zero')
  })

  test('expands before the Once of an earlier plugin', async () => {
    let seen
    const earlier = { postcssPlugin: 'earlier', Once: root => void (seen = root.toString()) }
    await postcss([earlier, plugin]).process(SHEET, { from: 'a.css' })
    expect(meaning(seen)).toBe(CSS)
  })

  test('gives later plugins a sound tree, with a node of its own for each turn and call', async () => {
    const nodes = []
    const later = {
      postcssPlugin: 'later',
      Declaration(node) {
        if (node.prop === 'top') node.replaceWith(node.clone({ prop: 'right' }))
      },
      OnceExit: root => root.walk(node => void nodes.push(node))
    }
    const source = `${SHEET} @arr n[1, 2] .b@arr.n[] { @t(0) i { left: 0 } }`
    const result = await postcss([plugin, later]).process(source, { from: 'a.css' })
    expect(meaning(result.css)).toBe('.a{right:1px;left:0;}.b1{right:0;i{left:0;}}.b2{right:0;i{left:0;}}')
    expect(new Set(nodes).size).toBe(nodes.length)
    expect(nodes.filter(node => !node.parent.nodes.includes(node) || !node.source)).toEqual([])
  })

  test('autoprefixer prefixes the output', async () => {
    const prefixer = autoprefixer({ overrideBrowserslist: ['safari 15'] })
    const result = await postcss([plugin, prefixer]).process('@define n() { us: none } a { @n() }', {
      from: 'a.css'
    })
    expect(meaning(result.css)).toBe('a{-webkit-user-select:none;user-select:none;}')
  })

  test('may be listed twice', async () => {
    const result = await postcss([plugin, fscss()]).process(`$a: 1;\n${SHEET}`, { from: 'a.fscss' })
    expect(meaning(result.css)).toBe(`:root{--a:1;}${CSS}`)
  })

  test('keeps nothing from one sheet for the next', async () => {
    const processor = postcss([plugin])
    await processor.process(`${SHEET} $v: 1; str(k, "1")`, { from: 'a.fscss', syntax })
    expect(processor.process('a { top: $v k }', { from: 'a.fscss' }).css).toBe('a { top: var(--v) k }')
    await expect(processor.process('a { @t(1) }', { from: 'a.fscss' })).rejects.toThrow('Unknown define `t`')
  })

  test('leaves CSS under node_modules alone, but not FSCSS', () => {
    expect(run('a { w: num(1) }', { from: 'node_modules/b/c.css' }).css).toBe('a { w: num(1) }')
    expect(run('a { w: num(1) }', { from: 'node_modules/b/c.fscss' }).css).toBe('a { width: 1 }')
  })
})

describe('trees from elsewhere', () => {
  const expand = async (root, ...earlier) =>
    meaning((await postcss([...earlier, plugin]).process(root, { from: undefined })).css)

  test('a root built in code', async () => {
    const define = postcss
      .atRule({ name: 'define', params: 't(v)' })
      .append({ prop: 'top', value: '@use(v)' })
    const rule = postcss
      .rule({ selector: '.a' })
      .append({ name: 't(1px)' }, { prop: 'left', value: 'num(1 - 1)' })
    expect(await expand(postcss.root().append(define, rule))).toBe(CSS)
  })

  test('a mistake in a root built in code', async () => {
    const rule = postcss.rule({ selector: '.a' }).append({ prop: 'top', value: 'num(1 / 0)' })
    await expect(expand(postcss.root().append(rule))).rejects.toMatchObject({ name: 'CssSyntaxError' })
  })

  test.each([postcss.parse, syntax.parse])(
    'a root that was changed after parsing keeps the change (%#)',
    async parse => {
      const root = parse(`${SHEET} .gone { top: 0 } .b { top: 1px }`)
      root.last.prev().remove()
      root.last.first.value = '2px'
      root.append('.c { w: 0 }')
      expect(await expand(root)).toBe(`${CSS}.b{top:2px;}.c{width:0;}`)
    }
  )

  test('each root of a document', async () => {
    const document = postcss.document().append(postcss.parse(SHEET), postcss.parse('b { w: 0 }'))
    expect(await expand(document)).toBe(`${CSS}b{width:0;}`)
  })

  test('FSCSS that an earlier plugin brought in', async () => {
    expect(await expand('b { top: 0 }', adding(SHEET))).toBe(`b{top:0;}${CSS}`)
  })

  test("what was brought in sees the sheet's defines, and the sheet is not expanded twice", async () => {
    const source = `${SHEET} str(k, "k k") b { top: k }`
    expect(await expand(source, adding('i { @t(2px) left: 0 }'))).toBe(`${CSS}b{top:k k;}i{top:2px;left:0;}`)
  })
})

describe('compile()', () => {
  test('takes a source with no name as an FSCSS sheet', async () => {
    const result = await fscss.compile('// note\na { %2(top, left[: $b;]) }')
    expect(meaning(result.css)).toBe('a{top:var(--b);left:var(--b);}')
    expect(result).toMatchObject({ map: undefined, warnings: [], dependencies: [], messages: [] })
  })

  test('returns the map, warnings, logs and dependencies', async () => {
    const project = createProject({ 'src/b.fscss': 'b { top: 0 }' })
    const source = '@import "./b.fscss"; exec(_warn, "old") exec(_log, "hello") a { top: 0 }'
    const result = await fscss.compile(source, {
      from: project.path('src/a.fscss'),
      to: project.path('out.css'),
      map: true
    })
    expect(JSON.parse(result.map).sources.toSorted()).toEqual(['src/a.fscss', 'src/b.fscss'])
    expect(result).toMatchObject({
      warnings: [{ text: 'old', line: 1, column: 22 }],
      messages: [{ level: 'log', text: 'hello' }],
      dependencies: [path.join(project.root, 'src/b.fscss')]
    })
  })

  test('rejects bad input', async () => {
    await expect(fscss.compile(undefined)).rejects.toThrow('takes the text of a stylesheet')
    await expect(fscss.compile('', { sead: 1 })).rejects.toThrow('Did you mean `seed`?')
  })
})
