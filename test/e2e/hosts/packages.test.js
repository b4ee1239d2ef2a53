const { execFileSync } = require('node:child_process')
const fs = require('node:fs')
const path = require('node:path')
const { useHosts } = require('./hosts')
const { installTools, TOOLS } = require('./install')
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
    import { setChartData } from 'postcss-fscss/st-core/client'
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
