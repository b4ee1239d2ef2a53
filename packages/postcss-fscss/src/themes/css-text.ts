/** A CSS string that no text can end. */
export function cssString(text: string, mark: '"' | "'" = '"'): string {
  const escaped = text
    .replaceAll('\\', '\\\\')
    .replaceAll(mark, `\\${mark}`)
    .replace(/[\n\r\f]/g, character => `\\${character.charCodeAt(0).toString(16)} `)
  return mark + escaped + mark
}

/** One font family's name, quoted unless it is a single identifier, as generic families must be. */
export function familyName(name: string): string {
  return /^-?[a-z_\u0080-\uffff][\w\u0080-\uffff-]*$/i.test(name) ? name : cssString(name)
}
