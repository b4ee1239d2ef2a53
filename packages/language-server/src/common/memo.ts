/** Keeps each result for as long as its key lives. The other arguments must follow from the key. */
export function memo<Key extends object, Rest extends unknown[], Result extends object>(
  find: (key: Key, ...rest: Rest) => Result
): (key: Key, ...rest: Rest) => Result {
  const results = new WeakMap<Key, Result>()
  return (key, ...rest) => {
    const result = results.get(key) ?? find(key, ...rest)
    results.set(key, result)
    return result
  }
}
