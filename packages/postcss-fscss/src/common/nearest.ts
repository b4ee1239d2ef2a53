/** Longer texts are not names, and comparing them takes time that grows with the square of their length. */
const LONGEST_NAME = 200

/** The known name that `name` is most likely a misspelling of. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
  if (name.length > LONGEST_NAME) return undefined
  const { distance }: typeof import('fastest-levenshtein') = require('fastest-levenshtein')
  const wanted = name.toLowerCase()
  let best: string | undefined
  let bestDistance = Infinity
  for (const candidate of known) {
    if (candidate === name || candidate.length > LONGEST_NAME) continue
    const lower = candidate.toLowerCase()
    const edits = distance(wanted, lower)
    const isClose =
      edits <= Math.min(Math.max(2, wanted.length / 2), Math.max(1, wanted.length - 1)) ||
      (Math.min(lower.length, wanted.length) > 2 && (lower.includes(wanted) || wanted.includes(lower)))
    if (isClose && edits < bestDistance) {
      best = candidate
      bestDistance = edits
    }
  }
  return best
}

/** A sentence to append to an error, with its leading space, or nothing when no name is close. */
export function didYouMean(name: string, known: Iterable<string>): string {
  const suggestion = nearest(name, known)
  return suggestion === undefined ? '' : ` Did you mean \`${suggestion}\`?`
}
