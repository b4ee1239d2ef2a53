/** The base of the page's relative URLs. A worker has no document. */
export function pageUrl(): string {
  return (globalThis.document?.baseURI ?? globalThis.location?.href ?? 'about:blank').replace(/#.*/s, '')
}
