// Builds each of the manual's recipes that the end-to-end tests leave out.
const { EVERYTHING, PLUGIN_ONLY, siteFiles } = require('../../e2e/hosts/bundled-site')
const { componentSource, expectComponentUpdates, SCOPED } = require('../../e2e/hosts/component')
const hosts = require('../../e2e/hosts/hosts')
const { eventually, recipe } = require('../../e2e/hosts/project')
const { useHost } = require('./install')

const { breakModule, editAccent, expectComputed, expectPlacedError, expectStyles, IN_CSS, IN_FSCSS, markup } =
  hosts

const ALIAS = { 'fscss.config.json': '{ "alias": { "~design": "./design" } }' }
const OUTSIDE = '<p id="outside" class="first scoped"></p>'
const WARNING = /main\.fscss:9:1: a sample warning/

describe('Rsbuild', () => {
  const { createSite, open, openBuilt } = useHost('rsbuild')

  test('builds, updates and places an error', async () => {
    const { 'index.html': html, ...script } = siteFiles(EVERYTHING, '')
    const project = createSite({ ...recipe('Rsbuild'), ...ALIAS, ...script })
    project.edit('src/index.js', 'import ', `document.body.innerHTML = '${html}'\nimport `)
    expect(await project.run('rsbuild build')).toMatch(WARNING)
    await expectStyles(await openBuilt(project, 'dist'), EVERYTHING.names)

    const server = await project.serve('rsbuild dev --host 127.0.0.1 --port 0')
    // It prints its address before it listens.
    const page = await eventually(() => open(server.url))
    await eventually(() => expectStyles(page, EVERYTHING.names))
    await hosts.expectLiveUpdates(project, server, page, ['in-css-accent', 'in-fscss-accent'])
  })
})

describe('SvelteKit', () => {
  const { createSite, open, openBuilt } = useHost('sveltekit')

  test('prerenders and updates, with a module behind an alias', async () => {
    const project = createSite({
      ...recipe('SvelteKit'),
      ...ALIAS,
      'package.json': '{ "type": "module", "imports": { "#design/*": "./design/*" } }',
      'src/app.html': `<!doctype html><head>%sveltekit.head%</head><body>${OUTSIDE}<div>%sveltekit.body%</div></body>`,
      'src/routes/+layout.js': 'export const prerender = true',
      'src/routes/+layout.svelte': `<script>import '../main.fscss'; const { children } = $props()</script>${markup(IN_FSCSS)}{@render children()}`,
      'src/routes/+page.svelte': componentSource().replace('../design', '#design')
    })
    project.edit('vite.config.mjs', 'sveltekit()', 'sveltekit({ adapter: adapter() })')
    project.edit('vite.config.mjs', 'import ', "import adapter from '@sveltejs/adapter-static'\nimport ")
    expect(await project.run('vite build')).toMatch(WARNING)
    const built = await openBuilt(project, 'build')
    await expectComputed(built, SCOPED)
    await expectStyles(built, IN_FSCSS)

    const page = await open((await project.serve('vite dev --host 127.0.0.1 --port 0')).url)
    await expectComponentUpdates(project, page, 'src/routes/+page.svelte')
  })
})

describe('Nuxt', () => {
  const { createSite, open, openBuilt } = useHost('nuxt')

  test('generates a page whose styles need no script', async () => {
    const project = createSite({
      ...recipe('Nuxt'),
      'app/assets/main.fscss':
        '@import((*) from "~~/design/kit")\n.in-fscss { %2(width, height [: 11px;]) }\n.in-fscss-logo { @logo() }',
      'app/app.vue': `<template><Card />${OUTSIDE}${markup(['in-fscss', 'in-fscss-logo'])}</template>`,
      'app/components/Card.vue': componentSource('~~')
        .replace(/.*/, '<template><div>$&</div></template>')
        .replace('<style>', '<style scoped lang="fscss">')
        .replace('$gap: 3px;\n.first {', '.first { $gap: 3px;')
    })
    await project.run('nuxt generate')
    project.edit(
      '.output/public/index.html',
      '<head>',
      `<head><meta http-equiv="content-security-policy" content="script-src 'none'">`
    )
    const page = await openBuilt(project, '.output/public')
    await expectComputed(page, SCOPED)
    await expectStyles(page, ['in-fscss', 'in-fscss-logo'])
  })

  test('its dev server follows a module and a glob’s folder, and places an error', async () => {
    const project = createSite({
      ...recipe('Nuxt'),
      'app/assets/main.fscss':
        '@import "~~/design/kit.fscss";\n@import "./parts/*.fscss";\n#a { @tint(red) @accent() }',
      'app/assets/parts/a.fscss': '#a { left: 1px }',
      'app/app.vue': '<template><p id="a" /></template>'
    })
    project.edit('nuxt.config.js', '  css:', '  devtools: { enabled: false },\n  css:')
    const server = await project.serve('nuxt dev --no-fork --host 127.0.0.1 --port 0')
    const page = await eventually(() => open(server.url))
    await page.waitForFunction(() => globalThis.useNuxtApp?.().isHydrating === false, null, {
      timeout: 300_000
    })
    const edited = editAccent(project, ['a'])
    await eventually(() => expectComputed(page, edited))
    project.write({ 'app/assets/parts/b.fscss': '#a { left: 2px }' })
    await eventually(() => expectComputed(page, { a: { left: '2px' } }))
    breakModule(project)
    await eventually(() => expect(server.output).toMatch(/kit\.fscss:3:10:\s[^]*has no parameter/))
  })
})

describe('Angular', () => {
  const { createSite, openBuilt } = useHost('angular')

  test('builds global, component and inline styles, warns and places an error', async () => {
    const options = {
      browser: 'src/main.ts',
      index: 'src/index.html',
      tsConfig: 'tsconfig.json',
      styles: ['src/plain.css', 'src/styles.css']
    }
    const architect = { build: { builder: '@angular/build:application', options } }
    const project = createSite({
      ...recipe('Angular'),
      ...ALIAS,
      '.browserslistrc': 'last 1 chrome version',
      'angular.json': JSON.stringify({
        version: 1,
        projects: { app: { projectType: 'application', root: '', architect } }
      }),
      'tsconfig.json': JSON.stringify({
        compilerOptions: { target: 'es2022', module: 'preserve', skipLibCheck: true },
        files: ['src/main.ts']
      }),
      'src/index.html': `<html><head></head><body><app-root></app-root>${OUTSIDE}${markup([...IN_CSS, ...IN_FSCSS])}</body></html>`,
      'src/styles.css': '@import "./main.fscss";',
      'src/card.css': '@import((*) from "../design/kit.fscss")\n.scoped { @accent() @logo() px: 4px }',
      'src/main.ts': `import { Component } from '@angular/core'
        import { bootstrapApplication } from '@angular/platform-browser'
        @Component({
          selector: 'app-root',
          template: '<p id="first" class="first"></p><p id="scoped" class="scoped"></p>',
          styleUrl: './card.css',
          styles: '$gap: 3px; .first { left: $gap }'
        })
        class App {}
        bootstrapApplication(App)`
    })
    expect(await project.run('ng build')).toContain('a sample warning')
    const page = await openBuilt(project, 'dist/app/browser')
    await eventually(() => expectComputed(page, SCOPED))
    await expectStyles(page, [...IN_CSS, ...IN_FSCSS])
    breakModule(project)
    expect(await project.fail('ng build')).toContain('design/kit.fscss:3:9')
  })
})

describe('Parcel', () => {
  const { createSite, openBuilt } = useHost('parcel')

  test('builds, builds again after an edit, and fails on a leftover', async () => {
    const project = createSite({
      ...recipe('Parcel'),
      ...siteFiles(PLUGIN_ONLY, '<script type="module" src="./src/index.js"></script>')
    })
    project.edit('src/index.js', 'import in_css_module', 'import * as in_css_module')
    const build = 'parcel build index.html --no-autoinstall'
    await project.run(build)
    await expectStyles(await openBuilt(project, 'dist'), PLUGIN_ONLY.names)
    const edited = editAccent(project, ['in-css-accent'])
    await project.run(build)
    await expectComputed(await openBuilt(project, 'dist'), edited)
    project.edit('src/plain.css', '@tint(red)', '@tint(darken(red, 5%))')
    expect(await project.fail(build)).toContain('`strict` makes an error')
  })
})

describe('@wordpress/scripts', () => {
  const { createSite, openBuilt } = useHost('wordpress')

  test('keeps style.fscss apart from the editor’s styles, and places an error', async () => {
    const links = ['index', 'style-index'].map(name => `<link rel="stylesheet" href="build/${name}.css">`)
    const project = createSite({
      ...recipe('@wordpress/scripts'),
      ...ALIAS,
      'index.html': links.join('') + markup([...IN_CSS, ...IN_FSCSS]),
      'src/style.fscss': '@import "./main.fscss";',
      'src/index.js': "import './plain.css'\nimport './style.fscss'"
    })
    expect(await project.run('wp-scripts build')).toMatch(WARNING)
    await expectStyles(await openBuilt(project, '.'), [...IN_CSS, ...IN_FSCSS])
    expect(project.read('build/index.css')).not.toContain('in-fscss')
    breakModule(project)
    expectPlacedError(await project.fail('wp-scripts build'))
  })
})

describe('Vitest', () => {
  const { createSite } = useHost('vitest')
  const spec = check => `// @vitest-environment jsdom
    import { expect, test } from 'vitest'
    import './src/main.fscss'
    import styles from './src/card.module.fscss'
    test('styles', () => {
      document.body.className = styles.card + ' in-fscss'
      expect(styles.card).toContain('card')
      expect(getComputedStyle(document.body).width).toBe('${check}')
    })`

  test('applies the styles, and without `css` only names the classes', async () => {
    const project = createSite({ ...recipe('Vitest'), ...ALIAS, 'a.test.js': spec('11px') })
    expect(await project.run('vitest run')).toContain('1 passed')
    project.edit('vitest.config.mjs', 'css: true', '')
    project.write({ 'a.test.js': spec('') })
    expect(await project.run('vitest run')).toContain('1 passed')
  })
})

describe('Jest', () => {
  const { createSite } = useHost('jest')

  test('imports a sheet and a CSS Module', async () => {
    const project = createSite({
      ...recipe('Jest'),
      'a.test.js':
        "require('./src/main.fscss')\ntest('names', () => expect(require('./src/card.module.fscss').card).toBe('card'))"
    })
    expect(await project.run('jest')).toContain('1 passed')
  })
})
