import { absoluteUrl, resolveRemote } from './urls'

const BASE = 'https://cdn.test/lib/a.fscss'

test.each([
  ['../img/a.png?v=1#x', 'https://cdn.test/img/a.png?v=1#x'],
  ['/a.png', 'https://cdn.test/a.png'],
  ["it's \\(1\\).png", 'https://cdn.test/lib/it%27s%20%281%29.png'],
  ['#mask', undefined],
  ['data:image/png;base64,AA', undefined],
  ['//other.test/a.png', undefined],
  ['', undefined]
])('url(%s) in a remote module becomes %s', (url, expected) => expect(absoluteUrl(url, BASE)).toBe(expected))

test.each(['file:///a.fscss', 'C:\\a.fscss', 'fscss://st-core/index.fscss'])(
  '%s is closed to a remote module',
  path => {
    expect(() => resolveRemote(path, BASE)).toThrow('only load http and https')
  }
)
