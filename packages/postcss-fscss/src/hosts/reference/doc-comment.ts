/** A `@param` or `@prop`: `{Type} $name [default] - description`. */
export interface Field {
  name: string
  type: string
  fallback: string
  description: string
}

export interface Example {
  language: string
  title: string
  code: string
}

export interface DocComment {
  description: string
  group?: string
  type?: string
  isPrivate: boolean
  params: Field[]
  props: Field[]
  examples: Example[]
  /** SassDoc's other annotations, such as `@deprecated`. */
  notes: { tag: string; text: string }[]
}

/** Only SassDoc's own names are tags, since an example's lines may start with a call such as `@card()`. */
const TAG =
  /^ ?@(param|parameter|arg|argument|prop|property|example|group|type|access|ignore|author|deprecated|link|output|requires?|returns?|see|since|throws?|todo)(?:\s+(.*)|$)/s

/** Reads the lines of a doc comment, each without its slashes. */
export function parseDocComment(lines: string[]): DocComment {
  const intro: string[] = []
  const sections: { tag: string; head: string; body: string[] }[] = []
  for (const line of lines) {
    const [, tag, head = ''] = TAG.exec(line) ?? []
    if (tag) sections.push({ tag, head: head.trim(), body: [] })
    else (sections.at(-1)?.body ?? intro).push(line)
  }
  const doc: DocComment = {
    description: intro.join('\n'),
    isPrivate: false,
    params: [],
    props: [],
    examples: [],
    notes: []
  }
  for (const { tag, head, body } of sections) {
    const text = [head, ...body].join('\n').trim()
    if (/^(?:param|arg)/.test(tag)) doc.params.push(parseField(text))
    else if (tag.startsWith('prop')) doc.props.push(parseField(text))
    else if (tag === 'example') doc.examples.push(parseExample(head, body))
    else if (tag === 'group' || tag === 'type' || tag === 'access') {
      if (tag === 'access') doc.isPrivate = head === 'private'
      else if (head) doc[tag] = head
      // These take one line, so what follows them is description again.
      doc.description += `\n\n${body.join('\n')}`
    } else if (tag !== 'ignore') doc.notes.push({ tag, text })
  }
  return doc
}

function parseField(text: string): Field {
  const [, type = '', name = '', fallback = '', description = ''] =
    /^(?:\{([^}]*)\}\s*)?(\S*)\s*(?:\[([^\]]*)\]\s*)?(?:-\s)?(.*)$/s.exec(text) ?? []
  return { name: bareName(name), type, fallback, description }
}

/** A parameter's or key's name, without `$`, quotes or the dots of a rest parameter. */
export function bareName(name: string): string {
  return name.trim().replace(/^(?:\.\.\.)?\$?["']?|["']?(?:\.\.\.)?$/g, '')
}

function parseExample(head: string, body: string[]): Example {
  const written = body.filter(line => line.trim() !== '')
  if (written.length === 0) return { language: 'fscss', title: '', code: head }
  const [, language = 'fscss', title = ''] =
    /^(?:(fscss|s?css|html|markup|js|json)\b)?\s*(?:-\s)?(.*)$/s.exec(head) ?? []
  const indent = written.reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity)
  const code = body.map(line => line.slice(indent)).join('\n')
  return { language, title, code: code.replace(/^\s*\n/, '').trimEnd() }
}
