import type { Compiler } from './compiler'
import type { Sheet } from './contract'
import { SHEET_ELEMENTS, SheetElement } from './sheet-element'
import { mayHoldFscss } from './signs'
import { updateAttribute } from './style-attributes'

/** Keeps the CSS of the document in step with its FSCSS. */
export class Page {
  private readonly known = new WeakMap<Element, SheetElement>()
  private sheets: SheetElement[] = []
  private prelude: Sheet[] = []
  /** Passes take turns. The first waits for the parser, which may be in the middle of a `<style>`. */
  private lastPass = documentParsed()
  private isPassWaiting = false

  constructor(public compiler: Compiler) {
    new MutationObserver(changes => {
      if (!this.isPassWaiting && changes.some(concernsStyles)) void this.update()
    }).observe(document, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ['style', 'type', 'href', 'media']
    })
  }

  /** Compiles what has changed. It resolves when the page as it is now has been dealt with. */
  update(): Promise<void> {
    if (!this.isPassWaiting) this.lastPass = this.lastPass.then(() => this.pass())
    this.isPassWaiting = true
    return this.lastPass
  }

  sheetOf(element: Element): SheetElement {
    const sheet = this.known.get(element) ?? new SheetElement(element)
    this.known.set(element, sheet)
    return sheet
  }

  private async pass(): Promise<void> {
    this.isPassWaiting = false
    const { compiler } = this
    const sheets = [...document.querySelectorAll(SHEET_ELEMENTS)].map(element => this.sheetOf(element))
    for (const sheet of this.sheets) if (!sheets.includes(sheet)) sheet.output?.remove()
    this.sheets = sheets

    const prelude: Sheet[] = []
    for (const sheet of sheets) sheet.preload(compiler)
    for (const sheet of sheets) {
      await sheet.update(compiler, [...prelude])
      if (sheet.shared) prelude.push(sheet.shared)
    }
    const isSame =
      prelude.length === this.prelude.length && prelude.every((each, at) => each === this.prelude[at])
    if (!isSame) this.prelude = prelude
    const styled = [...document.querySelectorAll('[style]')]
    await Promise.all(styled.map(element => updateAttribute(element, compiler, this.prelude)))
  }
}

function documentParsed(): Promise<void> {
  return new Promise(resolve => {
    if (document.readyState !== 'loading') resolve()
    else document.addEventListener('readystatechange', () => resolve(), { once: true })
  })
}

function concernsStyles({ target, attributeName, addedNodes, removedNodes }: MutationRecord): boolean {
  const element = target instanceof Element ? target : target.parentElement
  if (element?.matches('style, link')) return true
  if (element && attributeName === 'style') return mayHoldFscss(element)
  return (
    [...addedNodes, ...removedNodes].some(node => within(node, 'style, link').length > 0) ||
    [...addedNodes].some(node => within(node, '[style]').some(mayHoldFscss))
  )
}

function within(node: Node, selector: string): Element[] {
  if (!(node instanceof Element)) return []
  return [...(node.matches(selector) ? [node] : []), ...node.querySelectorAll(selector)]
}
