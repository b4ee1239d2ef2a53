// A real VS Code on loopback, with only our extension installed. Run this file to install it ahead of the tests.
const { execFileSync, spawn } = require('node:child_process')
const { once } = require('node:events')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const { installFromConda } = require('../support/conda')
const { userEnvironment } = require('../hosts/install')

const installCodeServer = () => installFromConda('code-server', '4.114')

const SETTINGS = {
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'workbench.enableExperiments': false,
  'json.schemaDownload.enable': false,
  'chat.disableAIFeatures': true,
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'git.enabled': false,
  'files.autoSave': 'off',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.activityBar.location': 'hidden',
  'workbench.colorTheme': 'Dark Modern',
  'breadcrumbs.enabled': false,
  'editor.minimap.enabled': false,
  'editor.hover.above': false,
  'editor.wordBasedSuggestions': 'off'
}

/** Resolves to `{ url, folder, stop() }`. The workspace at `url` holds `files`, and is not trusted yet. */
async function startCodeServer(vsix, files) {
  const home = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-code-')))
  const folder = path.join(home, 'site')
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(path.join(home, name)), { recursive: true })
    fs.writeFileSync(path.join(home, name), text)
  }
  for (const [name, text] of Object.entries(files)) write(`site/${name}`, text)
  write('code-server/User/settings.json', JSON.stringify(SETTINGS))

  const bin = installCodeServer()
  const command = path.join(bin, 'code-server')
  const env = { ...userEnvironment(), XDG_DATA_HOME: home, XDG_CONFIG_HOME: home }
  // With an empty gallery it has no marketplace to ask.
  env.EXTENSIONS_GALLERY = '{}'
  // Its launcher takes `node` from PATH, and needs the one beside it.
  env.PATH = bin + path.delimiter + env.PATH
  const shared = [
    '--disable-telemetry',
    '--disable-update-check',
    '--extensions-dir',
    path.join(home, 'extensions')
  ]
  execFileSync(command, [...shared, '--install-extension', vsix], { env, stdio: 'pipe' })

  const flags = ['--auth', 'none', '--bind-addr', '127.0.0.1:0', '--disable-proxy']
  const child = spawn(command, [...shared, ...flags], {
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore']
  })
  const exit = once(child, 'exit')
  const origin = await new Promise((resolve, reject) => {
    let log = ''
    child.stdout.on('data', text => {
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec((log += text))
      if (address) resolve(address[1])
    })
    exit.then(() => reject(new Error(`code-server stopped:\n${log}`)))
  })

  return {
    folder,
    url: `${origin}/?${new URLSearchParams({ folder })}`,
    async stop() {
      // Its group holds the extension host and the language server too.
      process.kill(-child.pid, 'SIGKILL')
      await exit
      fs.rmSync(home, { recursive: true, force: true, maxRetries: 3 })
    }
  }
}

if (require.main === module) installCodeServer()

module.exports = { startCodeServer }
