import { isPrivateHost, refusal } from './guards'

test.each([
  ...['localhost', 'a.localhost.', '127.1', '2130706433', '0.0.0.0', '10.0.0.1', '172.31.0.1', '192.168.0.1'],
  ...['169.254.0.1', '100.64.0.1', '[::1]', '[::]', '[fe80::1]', '[fd00::1]', '[::ffff:10.0.0.1]'],
  ...['[64:ff9b::a00:1]', '[::10.0.0.1]', '[64:ff9b:1::ac20:1]']
])('%s is private', host => expect(isPrivateHost(new URL(`http://${host}`))).toBe(true))

test.each(['cdn.test', 'notlocalhost', '172.32.0.1', '[2606:4700::1]', '[64:ff9b::ac20:1]'])(
  '%s is not',
  host => expect(isPrivateHost(new URL(`http://${host}`))).toBe(false)
)

test.each([
  ['cdn.test', 'https://cdn.test:8443', true],
  ['CDN.test', 'https://cdn.test', true],
  ['cdn.test', 'https://a.cdn.test', false],
  ['cdn.test', 'https://cdn.test.other.test', false],
  ['cdn.test', 'https://cdn.test@other.test', false],
  ['*.cdn.test', 'https://a.cdn.test', true],
  ['*.cdn.test', 'https://acdn.test', false],
  ['cdn.test:443', 'https://cdn.test', true],
  ['cdn.test:443', 'http://cdn.test', false],
  ['https://cdn.test/', 'https://cdn.test', true],
  ['https://cdn.test/', 'http://cdn.test', false],
  ['[::1]', 'http://[::1]:8080', true],
  ['bücher.test', 'https://bücher.test', true]
])('allow %s with %s gives %s', (pattern, url, isAllowed) => {
  expect(refusal(new URL(url), { allow: [pattern] }, false) === undefined).toBe(isAllowed)
})
