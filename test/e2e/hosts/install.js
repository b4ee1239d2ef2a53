// Installs the pinned tools and our packed tarballs outside the workspace, where no link can hide a missing file.
const { execFileSync } = require('node:child_process')
const { createHash } = require('node:crypto')
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')

const ROOT = path.join(__dirname, '../../..')
const TOOLS = path.join(fs.realpathSync(os.tmpdir()), `postcss-fscss-hosts-${os.userInfo().username}`)
const QUIETLY = ['--no-audit', '--no-fund', '--prefer-offline']
const NO_TELEMETRY = {
  NEXT_TELEMETRY_DISABLED: '1',
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  NG_CLI_ANALYTICS: 'false',
  NO_UPDATE_NOTIFIER: '1'
}

/** What a user's shell has: nothing of jest's or of the running npm script, and no way out to a proxy. */
function userEnvironment(kept = /^$/) {
  const inherited = /^(?:npm_(?:package|lifecycle|config_local_prefix)|NODE_ENV$|JEST_|FORCE_COLOR$)|_proxy$/i
  const entries = Object.entries(process.env).filter(([name]) => kept.test(name) || !inherited.test(name))
  return { ...Object.fromEntries(entries), ...NO_TELEMETRY, NO_COLOR: '1' }
}

function npm(args, cwd) {
  return execFileSync('npm', args, { cwd, env: userEnvironment(/_proxy$/i), encoding: 'utf8', stdio: 'pipe' })
}

/** Packs one of our packages as it is built, and returns the tarball's path. */
function pack(name, destination) {
  const args = ['pack', '--json', '--ignore-scripts', '--pack-destination', destination]
  const [{ filename }] = Object.values(JSON.parse(npm(args, path.join(ROOT, 'packages', name))))
  return path.join(destination, filename)
}

/** Test files share the install, so a step is repeated only when one of its files has changed. */
function whenChanged(folder, name, files, step) {
  const hash = files
    .reduce((sum, file) => sum.update(fs.readFileSync(file)), createHash('sha256'))
    .digest('hex')
  const stamp = path.join(folder, 'node_modules', `.${name}-installed`)
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === hash) return
  fs.rmSync(stamp, { force: true })
  step()
  fs.writeFileSync(stamp, hash)
}

/** Returns the tarballs' paths by package name. */
function installTools() {
  fs.cpSync(path.join(__dirname, 'tools'), TOOLS, { recursive: true })
  whenChanged(TOOLS, 'tools', [path.join(TOOLS, 'package-lock.json')], () => {
    npm(['ci', '--ignore-scripts', ...QUIETLY], TOOLS)
  })
  return installPackages(TOOLS)
}

function installPackages(folder) {
  const tarballs = ['postcss-fscss', 'st-core'].map(name => [name, pack(name, folder)])
  const files = tarballs.map(([, file]) => file)
  whenChanged(folder, 'packages', files, () => {
    for (const [name] of tarballs)
      fs.rmSync(path.join(folder, 'node_modules', name), { recursive: true, force: true })
    npm(['install', '--no-save', '--ignore-scripts', ...QUIETLY, ...files], folder)
  })
  return Object.fromEntries(tarballs)
}

module.exports = {
  installPackages,
  installTools,
  npm,
  pack,
  QUIETLY,
  ROOT,
  TOOLS,
  userEnvironment,
  whenChanged
}
