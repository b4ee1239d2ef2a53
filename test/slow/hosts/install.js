// Each host is installed in a folder of its own, since their dependencies clash.
const fs = require('node:fs')
const path = require('node:path')
const { useHosts } = require('../../e2e/hosts/hosts')
const { installPackages, npm, QUIETLY, TOOLS, whenChanged } = require('../../e2e/hosts/install')
const { installFromConda } = require('../../e2e/support/conda')
const tools = require('./tools.json')

const NEED_NEWER_NODE = ['angular', 'astro', 'nuxt', 'sveltekit', 'vitest']

/** The running Node.js if it is new enough, and otherwise conda-forge's. */
function newerNode() {
  if (parseInt(process.versions.node) >= 24) return process.execPath
  return path.join(installFromConda('nodejs', '24'), 'node')
}

function installHost(name) {
  const folder = `${TOOLS}-${name}`
  const manifest = path.join(folder, 'package.json')
  fs.mkdirSync(folder, { recursive: true })
  fs.writeFileSync(manifest, JSON.stringify({ private: true, dependencies: tools[name] }))
  whenChanged(folder, 'tools', [manifest], () => npm(['install', '--ignore-scripts', ...QUIETLY], folder))
  installPackages(folder)
  return { folder, node: NEED_NEWER_NODE.includes(name) ? newerNode() : process.execPath }
}

function useHost(name) {
  const hosts = useHosts(() => installHost(name))
  jest.setTimeout(900_000)
  return hosts
}

module.exports = { installHost, useHost }
