// The manual's examples. On each page, in order:
// - a block with `file=NAME` in its info string is written as a file for the later blocks;
// - an `fscss` block is compiled, and a `css` block that comes next under the same heading is its output;
// - a block with `skip` in its info string is left out.
const fs = require('node:fs')
const path = require('node:path')

const ROOT = path.join(__dirname, '../..')
const FENCE = /^( *)(`{3,})(.*)\n([^]*?)^\1\2 *$/gm

const list = folder => fs.readdirSync(path.join(ROOT, folder)).map(name => `${folder}/${name}`)
const pages = ['README.md', ...list('packages').map(folder => `${folder}/README.md`), ...list('docs')].filter(
  page => page.endsWith('.md') && fs.existsSync(path.join(ROOT, page))
)

function blocksOf(page) {
  const markdown = fs.readFileSync(path.join(ROOT, page), 'utf8').replaceAll('\r\n', '\n')
  let end = 0
  return [...markdown.matchAll(FENCE)].map(match => {
    const [whole, indent, , info, text] = match
    const [language, ...flags] = info.trim().split(/\s+/)
    const startsSection = /^#+ /m.test(markdown.slice(end, match.index))
    end = match.index + whole.length
    return {
      language,
      startsSection,
      text: text.replace(new RegExp(`^${indent}`, 'gm'), ''),
      line: markdown.slice(0, match.index).split('\n').length,
      file: flags.find(flag => flag.startsWith('file='))?.slice('file='.length),
      isSkipped: flags.includes('skip')
    }
  })
}

function examplesOf(page) {
  const blocks = blocksOf(page)
  const files = {}
  return blocks.flatMap((block, index) => {
    if (block.isSkipped) return []
    if (block.file) files[block.file] = block.text
    if (block.language !== 'fscss') return []
    const next = blocks[index + 1]
    const isOutput = next?.language === 'css' && !next.file && !next.isSkipped && !next.startsSection
    return { ...block, page, files: { ...files }, css: isOutput ? next.text : undefined }
  })
}

module.exports = { examples: pages.flatMap(examplesOf) }
