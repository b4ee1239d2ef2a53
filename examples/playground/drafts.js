/* exported drafts */
// Edits are kept for each preset and link apart, so that opening one never costs another's.
const drafts = {
  read(place) {
    try {
      return JSON.parse(localStorage.getItem(`fscss-playground:${place}`)) ?? undefined
    } catch {
      return undefined
    }
  },

  /** `undefined` forgets. Says whether the browser had the room and the leave. */
  write(place, value) {
    try {
      if (value === undefined) localStorage.removeItem(`fscss-playground:${place}`)
      else localStorage.setItem(`fscss-playground:${place}`, JSON.stringify(value))
      return true
    } catch {
      return false
    }
  }
}
