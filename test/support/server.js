const http = require('node:http')
const https = require('node:https')

const servers = []

afterEach(() => Promise.all(servers.splice(0).map(server => server.stop())))

/**
 * A server on loopback, stopped after the test. A route is a body or `(request, response, nth) => void`.
 * As a proxy is asked for whole URLs, routes named by URL make it one that forwards nothing.
 */
async function serve(routes = {}, tls) {
  const requests = []
  const count = url => requests.filter(request => request.url === url).length
  const listener = (tls ? https.createServer(tls) : http.createServer()).on(
    'request',
    (request, response) => {
      requests.push({ url: request.url, headers: request.headers, time: Date.now() })
      const route = routes[request.url] ?? reply(404)
      if (typeof route === 'function') route(request, response, count(request.url))
      else response.end(route)
    }
  )
  await new Promise(resolve => listener.listen(0, '127.0.0.1', resolve))
  const { port } = listener.address()
  const server = {
    listener,
    routes,
    requests,
    count,
    port,
    url: `${tls ? 'https' : 'http'}://127.0.0.1:${port}`,
    stop: () => new Promise(resolve => listener.close(resolve).closeAllConnections())
  }
  servers.push(server)
  return server
}

function reply(status, headers = {}, body = '') {
  return (request, response) => response.writeHead(status, headers).end(body)
}

module.exports = { reply, serve }
