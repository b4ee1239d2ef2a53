/** A data or theme file, decoded. */
export interface TextFile {
  id: string
  text: string
}

/** Both count from 1. */
export interface Place {
  line?: number
  column?: number
}

export interface FileError extends Error, Place {
  file: string
  source: string
}

/** The last part of a path or URL. */
export function fileName(id: string): string {
  const path = /^https?:/i.test(id) ? id.replace(/[?#].*/s, '') : id
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
}

/** An error in a file other than the stylesheet. Its message starts with `NAME:LINE:COLUMN`. */
export function fileError(file: TextFile, reason: string, place: Place = {}): FileError {
  const where = [fileName(file.id), place.line, place.column].filter(part => part !== undefined).join(':')
  return Object.assign(new Error(`${where}: ${reason}`), { file: file.id, source: file.text, ...place })
}

export function placeAt(text: string, offset: number): Required<Place> {
  let line = 1
  let start = 0
  for (let end = text.indexOf('\n'); end !== -1 && end < offset; end = text.indexOf('\n', start)) {
    line++
    start = end + 1
  }
  return { line, column: offset - start + 1 }
}

/** Users' text for a message: on one line, and short. */
export function quote(text: string, longest = 60): string {
  return `\`${(text.length > longest ? `${text.slice(0, longest)}…` : text).replace(/\p{Cc}+/gu, ' ')}\``
}
