import { stripComments } from '../../syntax/scanner'

const FLAG = /!(default|global)$/

/** Parts a variable's value from its comments, `!default` and `!global`. */
export function splitFlags(written: string): { text: string; flags: string[] } {
  const flags: string[] = []
  let text = stripComments(written, written.includes('(')).trim()
  for (let flag; (flag = FLAG.exec(text)); text = text.slice(0, flag.index).trimEnd())
    flags.push(flag[1] ?? '')
  return { text, flags }
}
