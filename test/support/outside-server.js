// A server on loopback in a thread of its own, which still answers while the test's thread is blocked.
const { once } = require('node:events')
const http = require('node:http')
const { isMainThread, parentPort, Worker, workerData } = require('node:worker_threads')

function listen(routes) {
  const requests = []
  const held = []
  const server = http.createServer(({ url, headers }, response) => {
    requests.push({ url, headers })
    const route = typeof routes[url] === 'string' ? { body: routes[url] } : (routes[url] ?? { status: 404 })
    const answer = () => response.writeHead(route.status ?? 200, route.headers).end(route.body)
    if (!route.together) answer()
    else if (held.push(answer) === route.together) for (const release of held.splice(0)) release()
  })
  parentPort.on('message', () => parentPort.postMessage(requests))
  server.listen(0, '127.0.0.1', () => parentPort.postMessage(server.address().port))
}

if (!isMainThread && workerData?.routes) {
  listen(workerData.routes)
} else {
  const workers = []
  afterEach(() => Promise.all(workers.splice(0).map(worker => worker.terminate())))

  /** A route is a body or `{ status, headers, body, together }`. It waits until `together` requests are open. */
  exports.serveOutside = async routes => {
    const worker = new Worker(__filename, { workerData: { routes } })
    workers.push(worker)
    const [port] = await once(worker, 'message')
    return {
      url: `http://127.0.0.1:${port}`,
      async requests() {
        worker.postMessage('requests')
        return (await once(worker, 'message'))[0]
      },
      stop: () => worker.terminate()
    }
  }
}
