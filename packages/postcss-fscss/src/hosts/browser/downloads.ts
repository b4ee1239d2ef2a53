import { decode, withCharset } from '../../formats/decode'
import { tooLarge } from '../../loading/size-limit'
import { messageOf } from '../../common/unknown'
import { urlCompletions } from '../../loading/urls'

const TIMEOUT_MS = 10_000

export interface Download {
  /** The URL after redirects. */
  id: string
  bytes: Uint8Array
}

/** Fetches each URL once. */
export class Downloads {
  private readonly requests = new Map<string, Promise<void>>()
  private readonly answers = new Map<string, Download | Error>()

  constructor(private readonly largest: number) {}

  /** Answers as a loader's methods do: with a promise at first, and once that has settled, at once. */
  get(url: string): Download | Promise<void> {
    const answer = this.answers.get(url)
    if (answer instanceof Error) throw answer
    if (answer) return answer
    const request =
      this.requests.get(url) ??
      this.download(url)
        .catch((error: unknown) => new Error(`Cannot load ${url}: ${causeOf(error, url)}.`))
        .then(result => void this.answers.set(url, result))
    this.requests.set(url, request)
    return request
  }

  /** Answers for `url` with `text`, in place of the server. */
  provide(url: string, text: string): void {
    const bytes = new TextEncoder().encode(text)
    const isTooLarge = bytes.length > this.largest
    this.answers.set(
      url,
      isTooLarge ? new Error(`Cannot load ${url}: ${tooLarge(this.largest)}.`) : { id: url, bytes }
    )
  }

  async wait(url: string): Promise<Download> {
    const answer = this.get(url)
    return answer instanceof Promise ? answer.then(() => this.wait(url)) : answer
  }

  private async download(url: string): Promise<Download> {
    let firstCause: string | undefined
    for (const candidate of [url, ...urlCompletions(url)]) {
      const response = await fetch(candidate, { signal: AbortSignal.timeout(TIMEOUT_MS) })
      const bytes = withCharset(
        new Uint8Array(await response.arrayBuffer()),
        response.headers.get('content-type')
      )
      if (bytes.length > this.largest) throw new Error(tooLarge(this.largest))
      // The server of a single-page app answers every unknown path with its page.
      const isPage = /^\s*(?:<!--[^]*?-->\s*)?<(?:!doctype|[a-z]+[\s>])/i.test(
        decode(bytes.subarray(0, 1024))
      )
      if (response.ok && !isPage) return { id: response.url || candidate, bytes }
      firstCause ??= response.ok ? 'the server sent an HTML page' : `the server answered ${response.status}`
    }
    throw new Error(firstCause)
  }
}

function causeOf(error: unknown, url: string): string {
  if (url.startsWith('file:')) return 'browsers do not fetch local files. Serve the page over HTTP'
  return error instanceof TypeError ? 'the request failed, or CORS does not allow it' : messageOf(error)
}
