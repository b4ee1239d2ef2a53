import type http from 'node:http'
import { Agent } from 'agent-base'

/** Hands a request to another agent, and notes what node-fetch 2 loses of the response. */
export class ObservingAgent extends Agent {
  /** The `Location` header. node-fetch reads raw UTF-8 in it as Latin-1, and encodes that again. */
  location: string | undefined
  /** Rejects if the connection closes before the body ends. node-fetch would wait for the rest forever. */
  readonly cutShort: Promise<never>
  private reject: (error: Error) => void = () => undefined

  constructor(
    private readonly inner: http.Agent,
    protocol: string
  ) {
    super()
    this.protocol = protocol
    this.cutShort = new Promise((_, reject) => (this.reject = reject))
    // Nobody waits for the body of a redirect or an error.
    this.cutShort.catch(() => undefined)
  }

  override connect(request: http.ClientRequest): http.Agent {
    request.prependOnceListener('response', response => {
      this.location = response.headers.location?.replace(
        /[\x80-\xff]/g,
        byte => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`
      )
      response.once('close', () => {
        if (!response.complete) this.reject(new Error('the connection closed before the end of the file'))
      })
    })
    return this.inner
  }

  override destroy(): void {
    this.inner.destroy()
    super.destroy()
  }
}
