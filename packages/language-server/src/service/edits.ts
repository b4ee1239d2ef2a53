/** An edit that reaches farther from the cursor is not typing. */
const NEAR = 200

/** The start of what declares or imports a name, with as much of it as can decide which names there are. */
const DECLARATION =
  /@(?:import|use\s|forward|define|event\s|obj\s|fun\(|if|else).*|@arr[\s(][^[]*|\$[^\s:$]+\s*:(?:\s*\(.*)?|\b(?:str|re|store|set)\(.*|\/[*/]|\*\/|[{}]/g

/** Whether all that differs is typing around `offset`, which has declared, imported and commented out nothing. */
export function changesNoName(before: string, after: string, offset: number): boolean {
  const start = after.lastIndexOf('\n', Math.max(0, offset - NEAR)) + 1
  const lineEnd = after.indexOf('\n', offset + NEAR)
  const tail = lineEnd < 0 ? '' : after.slice(lineEnd)
  if (before.length < start + tail.length) return false
  if (!before.startsWith(after.slice(0, start)) || !before.endsWith(tail)) return false
  const declarationsIn = (text: string): string | undefined =>
    text
      .slice(start, text.length - tail.length)
      .match(DECLARATION)
      ?.join('\n')
  return declarationsIn(before) === declarationsIn(after)
}
