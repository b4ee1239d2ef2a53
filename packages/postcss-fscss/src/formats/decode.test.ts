import { decode, normalizeNewlines } from './decode'

const TEXT = '.é::after {\r\n  content: "€ “ok”";\r\n}'
const utf16 = (text: string) => Buffer.from(text, 'utf16le')
const legacy = (text: string) => Buffer.from(text, 'latin1')

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a BOM', Buffer.from(`\uFEFF${TEXT}`)],
  ['UTF-8 with two', Buffer.from(`\uFEFF\uFEFF${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a BOM', utf16(`\uFEFF${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a BOM', utf16(`\uFEFF${TEXT}`).swap16()],
  ['Windows-1252', legacy(TEXT.replace('€ “ok”', '\x80 \x93ok\x94'))]
])('reads %s', (_, bytes) => expect(decode(bytes)).toBe(TEXT))

test.each(['', '\uFEFF'])('keeps UTF-8 around a stray Windows-1252 byte, after %j', bom => {
  const bytes = Buffer.concat([Buffer.from(`${bom}café 日本😀é`), legacy('\x92s'), Buffer.from(' €')])
  expect(decode(bytes)).toBe('café 日本😀é’s €')
})

test('does not take Windows-1252 letters before a quote for UTF-8', () => {
  expect(decode(legacy('\x93CAF\xc9\x94 \x84Fu\xdf\x93'))).toBe('“CAFÉ” „Fuß“')
})

test('finds UTF-16 that is mostly not ASCII', () => {
  const text = `/* ${'主题一'.repeat(300)} */\n.a { top: 0 }`
  expect(decode(utf16(text))).toBe(text)
  expect(decode(utf16(text).swap16())).toBe(text)
})

test.each(['', 'a', '.a { content: "\0" } .b { top: 0 }'])('leaves %j as it is', text => {
  expect(decode(Buffer.from(text))).toBe(text)
})

test('follows @charset when the bytes are not UTF-8, and makes it say UTF-8', () => {
  expect(decode(legacy('@charset "windows-1251";\xe4\xe0'))).toBe('@charset "UTF-8";да')
  expect(decode(legacy('@charset "nonsense";\xe9'))).toBe('@charset "UTF-8";é')
  expect(decode(Buffer.from('@charset "iso-8859-1";a'))).toBe('@charset "iso-8859-1";a')
})

test('makes every line ending one newline', () => {
  expect(normalizeNewlines('a\r\nb\rc\n\r')).toBe('a\nb\nc\n\n')
})
