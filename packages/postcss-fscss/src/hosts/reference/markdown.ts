function longestBackticks(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0)
}

function escape(text: string): string {
  return text.replace(/[\\`*_[\]<>&|~#$]/g, '\\$&')
}

/** Inline code on one line. Markdown readers disagree about a bar in code in a table, so that becomes plain text. */
export function code(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim()
  if (line === '' || line.includes('|')) return escape(line)
  const ticks = '`'.repeat(longestBackticks(line) + 1)
  return ticks.length > 1 ? `${ticks} ${line} ${ticks}` : ticks + line + ticks
}

/** One line in which nothing is markup, but for the author's own `code` spans. */
export function plain(text: string): string {
  return text
    .replace(/\s+/g, ' ')
    .trim()
    .split(/(?<!`)`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? code(part) : escape(part)))
    .join('')
    .replace(/^[-+=]/, '\\$&')
    .replace(/^(\d+)([.)])(?= |$)/, '$1\\$2')
}

export function paragraphs(text: string): string[] {
  return text
    .split(/\n\s*\n/)
    .map(plain)
    .filter(Boolean)
}

export function codeBlock(text: string, language: string): string {
  const fence = '`'.repeat(Math.max(3, longestBackticks(text) + 1))
  return `${fence}${language}\n${text}\n${fence}`
}

/** The cells are Markdown already. Columns with nothing in them are left out, and so is a table with no rows. */
export function table(headers: string[], rows: string[][]): string[] {
  if (rows.length === 0) return []
  const isUsed = headers.map((_, column) => rows.some(row => row[column]))
  const lines = [headers, headers.map(() => '---'), ...rows].map(
    row => `| ${row.filter((_, column) => isUsed[column]).join(' | ')} |`
  )
  return [lines.join('\n')]
}
