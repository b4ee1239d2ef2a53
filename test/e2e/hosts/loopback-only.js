// Loaded into every tool that the tests start. Next.js asks npm for its latest version, and no setting stops it.
const { fetch } = globalThis

globalThis.fetch = async (request, options) => {
  const { hostname } = new URL(request.url ?? request)
  if (!['', 'localhost', '127.0.0.1', '[::1]'].includes(hostname))
    throw new TypeError(`The tests make no request to ${hostname}.`)
  return fetch(request, options)
}
