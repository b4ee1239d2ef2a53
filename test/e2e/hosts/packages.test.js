const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { pathToFileURL } = require('node:url')
const { useHosts } = require('./hosts')
const { installTools, npm, QUIETLY, ROOT, TOOLS, userEnvironment } = require('./install')
const { recipe } = require('./project')

const { createProject } = useHosts()

describe.each(['postcss-fscss', 'st-core'])('the tarball of %s', name => {
  test('passes publint and Are the Types Wrong', async () => {
    const project = createProject({ 'package.tgz': fs.readFileSync(installTools()[name]) })
    expect(await project.run('publint run package.tgz --strict --level warning')).toContain('All good')
    expect(await project.run('attw package.tgz --no-definitely-typed')).toContain('No problems found')
  })

  test('holds a README, a licence and the build, and no sources or tests', () => {
    const files = fs.readdirSync(path.join(TOOLS, 'node_modules', name), { recursive: true })
    const others = files.filter(file => !/^(?:dist|node_modules)\b|\.d\.ts$/.test(file))
    expect(others.sort()).toEqual(['LICENSE', 'README.md', 'package.json'])
    expect(files.filter(file => /^dist.*(?:\.test\.|(?<!\.d)\.ts$)/.test(file))).toEqual([])
  })
})

test('an ES module can import every entry by name', () => {
  const script = `
    import plugin, { compile } from 'postcss-fscss'
    import { process } from 'postcss-fscss/browser'
    import { withFscss } from 'postcss-fscss/next'
    import { parse } from 'postcss-fscss/syntax'
    import { setChartData } from 'st-core/client'
    console.log([plugin, compile, process, withFscss, parse, setChartData].map(each => typeof each).join())`
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: TOOLS,
    encoding: 'utf8'
  })
  expect(output.trim()).toBe(Array(6).fill('function').join())
})

test('the types fit those of the real hosts', async () => {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    types: ['node']
  }
  const project = createProject({
    ...recipe('TypeScript'),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'uses.mts': `
      import type { NextConfig } from 'next'
      import postcss from 'postcss'
      import plugin, { type Library, type Options } from 'postcss-fscss'
      import xfscss, { process } from 'postcss-fscss/browser'
      import { withFscss } from 'postcss-fscss/next'
      import { parse } from 'postcss-fscss/syntax'
      import fscss from 'postcss-fscss/vite'
      import { defineConfig } from 'vite'
      import './theme.fscss'
      import styles from './card.module.fscss'

      const library: Library = { source: '' }
      const options: Options = { libraries: { library } }
      const config: NextConfig = { webpack: given => given }
      export const next: NextConfig = withFscss(config, options)
      export const vite = defineConfig({ plugins: [fscss(options)] })
      export const texts: string[] = [styles.card, await process(''), await xfscss.process('')]
      postcss([plugin(options)]).process(parse(''))
      // @ts-expect-error: not an option
      fscss({ alais: {} })
      // @ts-expect-error: a class name is a string
      export const count: number = styles.card`
  })
  expect(await project.run('tsc')).toBe('')
})

test('an install from git gives a working plugin and CLI, with st-core', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-git-'))
  const node = (args, input) =>
    execFileSync(process.execPath, args, { cwd: folder, env: userEnvironment(), input, encoding: 'utf8' })
  try {
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }')
    npm(['install', ...QUIETLY, `git+${pathToFileURL(ROOT)}`], folder)
    const sheet = '@import((*) from st-core)\n.chart { @st-chart-points(10, 90) }'
    expect(node(['node_modules/.bin/fscss', '-', '-'], sheet)).toContain('--st-p2')
    const script = `
      for (const entry of ['syntax', 'loader', 'next', 'vite', 'browser']) require('postcss-fscss/' + entry)
      console.log(require('postcss')([require('postcss-fscss')]).process(${JSON.stringify(sheet)}).css)`
    expect(node(['-e', script])).toContain('--st-p2')
    const { packages } = JSON.parse(fs.readFileSync(path.join(folder, 'package-lock.json'), 'utf8'))
    const copies = Object.entries(packages).filter(([name]) => name.endsWith('/st-core'))
    expect(copies.map(([, { inBundle }]) => inBundle)).toEqual([true])
  } finally {
    fs.rmSync(folder, { recursive: true, force: true })
  }
})
