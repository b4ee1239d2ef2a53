import { styleBlocksOf } from './style-blocks'

const textsOf = (code: string) => styleBlocksOf(code).map(({ start, end }) => code.slice(start, end))

test.each([
  '<style>A</style>',
  '<p>It\'s `here`: a = "b</p>\r\n<style\r\n  is:global\r\n>A</style >',
  '<style lang=postcss>A</style>',
  '<style define:vars={{ big: a > b }} title="a > b">A</style>',
  '<script src="x.js" /><style set:html={css} /><style>A</style>',
  '{shown && <style>A</style>}'
])('finds the block in %j', code => expect(textsOf(code)).toEqual(['A']))

test.each([
  '---\nconst a = ["<style>B</style>"]\n---',
  '\uFEFF---\r\n// <style>B</style>\r\n---',
  '<!-- <style>B</style> -->',
  '{/* <style>B</style> */}',
  '<script>a + "<style>B</style>"</script>',
  '<Code code={`\n<style>B</style>`} />',
  '<iframe srcdoc="<style>B</style>" />',
  '{@html "<style>B</style>"}',
  '{show(`<style>B</style>`)}',
  '{a + `<style>${b}</style>`}',
  '<style>{css}</style>',
  '<style lang="scss">B</style>',
  '<style is:inline type="text/fscss">B</style>',
  '<style-guide>B</style-guide>'
])('passes over %j', code => expect(textsOf(`${code}\n<style>A</style>`)).toEqual(['A']))

test('tells where lang="fscss" stands', () => {
  const code = `<p /><style id="a" lang='fscss'>A</style>`
  const [{ lang } = {}] = styleBlocksOf(code)
  expect(code.slice(lang?.start, lang?.end)).toBe("lang='fscss'")
})
