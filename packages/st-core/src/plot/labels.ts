// The cells that name places and series.
import type { DataColumn, MixinCall } from '../library'

/** An accent or a wide letter can be stored in several ways that look alike. Each cell takes the first. */
export function labelsOf({ cells }: DataColumn): string[] {
  const byText = new Map<string, string>()
  const byForm = new Map<string, string>()
  return cells.map(text => {
    let label = byText.get(text)
    if (label !== undefined) return label
    const form = text.normalize('NFKC')
    byForm.set(form, (label = byForm.get(form) ?? text))
    byText.set(text, label)
    return label
  })
}

/** `north` and `North.` are likely slips for `North`, though `m` and `M` are not. */
export function warnOfLookalikes(labels: readonly string[], column: DataColumn, call: MixinCall): void {
  const seen = new Map<string, string>()
  for (const label of new Set(labels)) {
    const key = label.toLowerCase().replace(/\.$/, '')
    const other = seen.get(key)
    if (other !== undefined && key.length > 2) {
      const reason = `is \`${label.slice(0, 60)}\`, which makes another series than \`${other.slice(0, 60)}\`. If they are one, spell them alike.`
      return call.warn(column.error(labels.indexOf(label), reason).message)
    }
    seen.set(key, label)
  }
}
