const fs = require('node:fs')
const http = require('node:http')
const path = require('node:path')
const { chromium } = require('playwright-core')

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe']

const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.fscss': 'text/plain; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.png': 'image/png',
  '.svg': 'image/svg+xml'
}

function findChromium() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const found = NAMES.flatMap(name => folders.map(folder => path.join(folder, name))).find(fs.existsSync)
  if (!found) throw new Error('Chromium is not on PATH. Install it, or set CHROMIUM to its executable.')
  return found
}

/** Starts a headless Chromium and resolves to Playwright's `Browser`, which the caller closes. */
function launchChromium() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update']
  })
}

/** Serves a folder on a free loopback port, and resolves to `{ url, close }`. `url` has no final slash. */
async function serveFolder(folder) {
  const root = path.resolve(folder)
  const server = http.createServer(async (request, response) => {
    try {
      const { pathname } = new URL(request.url, 'http://localhost')
      const file = path.join(root, decodeURIComponent(pathname.replace(/\/$/, '/index.html')))
      if (!file.startsWith(root + path.sep)) throw new Error('Outside the folder')
      const body = await fs.promises.readFile(file)
      response.writeHead(200, { 'content-type': TYPES[path.extname(file)] ?? 'application/octet-stream' })
      response.end(body)
    } catch {
      response.writeHead(404).end('Not found')
    }
  })
  await new Promise(resolve => server.listen(0, '127.0.0.1', resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.closeAllConnections()
      return new Promise(resolve => server.close(resolve))
    }
  }
}

module.exports = { launchChromium, serveFolder }
