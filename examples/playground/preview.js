/* exported Preview */
/** The result's frame. Its sandbox runs no script and opens no window, whatever the HTML holds. */
class Preview {
  #parts
  #shown = { css: '', html: '', markup: {} }

  constructor(frame) {
    const blank = '<!doctype html><base target="_blank"><style></style>'
    frame.addEventListener('load', () => {
      const page = frame.contentDocument
      // A link with a target of its own has led the frame elsewhere.
      if (page?.URL !== 'about:srcdoc') return void (frame.srcdoc = blank)
      // An element's name can hide these members of the document, so they are taken while it is empty.
      this.#parts = { style: page.querySelector('style'), body: page.body }
      this.show({})
    })
    frame.srcdoc = blank
  }

  /** Takes any of `css`, `html` and `markup`, and keeps the others. */
  show(changes) {
    const { css, html, markup } = Object.assign(this.#shown, changes)
    if (!this.#parts) return
    const { style, body } = this.#parts
    style.textContent = css
    body.innerHTML = html
    for (const [selector, plot] of Object.entries(markup)) {
      const place = Preview.#find(body, selector)
      if (place) place.outerHTML = plot
      else body.insertAdjacentHTML('beforeend', plot)
    }
  }

  static #find(body, selector) {
    try {
      return [...body.querySelectorAll(selector)].find(({ childElementCount }) => childElementCount === 0)
    } catch {
      return undefined
    }
  }
}
