// Chromium, Firefox and WebKit behind one face: `show(url, size)`, `run(fn, argument)`, `screenshot()` and `close()`.
const { spawn } = require('node:child_process')
const { once } = require('node:events')
const fs = require('node:fs')
const net = require('node:net')
const path = require('node:path')
const { setTimeout: sleep } = require('node:timers/promises')
const { Picture } = require('../st-core/stage')
const { launchChromium } = require('./chromium')

/** WebKit has no headless mode, and takes no picture beyond its window. */
const SCREEN = { width: 1650, height: 1850 }

const FIREFOX_OFFLINE = {
  'app.update.disabledForTesting': true,
  'datareporting.healthreport.uploadEnabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.dns.disabled': true
}

function findProgram(names, advice) {
  const folders = (process.env.PATH ?? '').split(path.delimiter)
  const found = names.flatMap(name => folders.map(folder => path.join(folder, name))).find(fs.existsSync)
  if (!found) throw new Error(`${names[0]} is not on PATH. On Debian, install ${advice}.`)
  return found
}

async function startChromium() {
  const browser = await launchChromium()
  const page = await browser.newPage()
  const devtools = await page.context().newCDPSession(page)
  return {
    page,
    async show(url, size) {
      await page.setViewportSize(size)
      await page.goto(url)
    },
    run: (action, argument) => page.evaluate(action, argument),
    screenshot: async () =>
      Buffer.from((await devtools.send('Page.captureScreenshot', { optimizeForSpeed: true })).data, 'base64'),
    close: () => browser.close()
  }
}

async function startFirefox() {
  const browser = await require('puppeteer-core').launch({
    browser: 'firefox',
    executablePath: findProgram(['firefox-esr', 'firefox'], 'firefox-esr'),
    extraPrefsFirefox: FIREFOX_OFFLINE,
    timeout: 120_000
  })
  const [page] = await browser.pages()
  return {
    async show(url, size) {
      await page.setViewport(size)
      await page.goto(url)
    },
    run: (action, argument) => page.evaluate(action, argument),
    screenshot: async () => Buffer.from(await page.screenshot()),
    close: () => browser.close()
  }
}

async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Runs in the page. */
function markCorner(green) {
  const mark = document.body.appendChild(document.createElement('div'))
  mark.style = `position: fixed; top: 0; left: 0; width: 2px; height: 2px; background: rgb(0 ${green} 0)`
}

let pictureCount = 0

/** WebKit pictures its window as it was last painted, which may be blank or an earlier page. A new mark tells. */
async function currentPicture(run, capture) {
  const green = ++pictureCount % 256
  await run(markCorner, green)
  for (let tries = 0; tries < 60; tries++) {
    const png = await capture()
    const corner = new Picture(png).color(0, 0)
    if (corner[0] === 0 && corner[1] === green) return png
    await sleep(200)
  }
  throw new Error('WebKit does not paint the page.')
}

async function startWebKit() {
  const driver = findProgram(['WebKitWebDriver'], 'webkit2gtk-driver')
  const screenOptions = [
    '-displayfd',
    '1',
    '-nolisten',
    'tcp',
    '-screen',
    '0',
    `${SCREEN.width}x${SCREEN.height}x24`
  ]
  const screen = spawn(findProgram(['Xvfb'], 'xvfb'), screenOptions, { stdio: ['ignore', 'pipe', 'ignore'] })
  const [[display], port] = await Promise.all([once(screen.stdout, 'data'), freePort()])
  const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, NO_AT_BRIDGE: '1' }
  const server = spawn(driver, [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' })
  const stop = () => [server, screen].forEach(child => child.kill())

  async function send(method, route, body) {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, {
      method,
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(50_000)
    })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit answers ${route} with: ${value.error} ${value.message}`)
    return value
  }

  try {
    for (let tries = 0; tries < 300 && !(await send('GET', '/status').catch(() => false)); tries++)
      await sleep(100)
    const session = `/session/${(await send('POST', '/session', { capabilities: {} })).sessionId}`
    await send('POST', `${session}/window/rect`, SCREEN)
    const run = (action, argument = null) =>
      send('POST', `${session}/execute/sync`, {
        script: `return (${action})(arguments[0])`,
        args: [argument]
      })
    const capture = async () => Buffer.from(await send('GET', `${session}/screenshot`), 'base64')
    return {
      show: url => send('POST', `${session}/url`, { url }),
      run,
      screenshot: () => currentPicture(run, capture),
      close: () => send('DELETE', session).finally(stop)
    }
  } catch (error) {
    stop()
    throw error
  }
}

module.exports = { ENGINES: { Chromium: startChromium, Firefox: startFirefox, WebKit: startWebKit } }
