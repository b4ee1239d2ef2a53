// The licences of the packages whose code a bundle holds, which must go wherever it goes.
import fs from 'node:fs'
import path from 'node:path'

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
  const files = fs.readdirSync(folder).filter(file => /^(?:licen[sc]e|third-?party)/i.test(file))
  const texts = files.map(file => fs.readFileSync(path.join(folder, file), 'utf8').trim())
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}

/** `metafiles` are esbuild's, whose paths start from `workingDir`. */
export function noticesOf(metafiles, workingDir) {
  const packages = metafiles
    .flatMap(({ inputs }) => Object.keys(inputs))
    // A file that a `browser` field turns off is listed with this mark, and none of its code is there.
    .filter(file => !file.startsWith('(disabled):'))
    .flatMap(file => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [])
  const notices = [...new Set(packages)].sort().map(folder => noticeOf(path.join(workingDir, folder)))
  return `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
}
