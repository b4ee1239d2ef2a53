export function readColumn(): never {
  throw new Error('`data()` needs the script browser.full.js.')
}
