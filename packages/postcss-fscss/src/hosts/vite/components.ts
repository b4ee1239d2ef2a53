// Astro and Svelte parse and scope a `<style>` block before Vite sees it as CSS, so we compile it in the component.
import MagicString from 'magic-string'
import { type Build, compileSheet } from './compile'
import { blockSheet } from './sheet'
import { styleBlocksOf } from './style-blocks'
import type { Transformed } from './types'

export class Components {
  private readonly withFscss = new Set<string>()

  holdsFscss(file: string): boolean {
    return this.withFscss.has(file)
  }

  /** Gives nothing for a component that holds no FSCSS. */
  async compile(code: string, file: string, build: Build): Promise<Transformed | null> {
    const edited = new MagicString(code)
    for (const { start, end, lang } of styleBlocksOf(code)) {
      if (!lang && file.includes('/node_modules/')) continue
      const sheet = blockSheet(code.slice(start, end), code.slice(0, start), file, lang ? '.fscss' : '.css')
      const { css } = await compileSheet(sheet, build)
      if (css !== sheet.source) edited.update(start, end, `\n${css.trim()}\n`)
      if (lang) edited.remove(lang.start, lang.end)
    }
    if (!edited.hasChanged()) {
      this.withFscss.delete(file)
      return null
    }
    this.withFscss.add(file)
    return { code: edited.toString(), map: edited.generateMap({ source: file, hires: 'boundary' }) }
  }
}
