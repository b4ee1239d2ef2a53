import fs from 'node:fs'
import path from 'node:path'

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'))
  const files = fs.readdirSync(folder).filter(file => /^(?:licen[sc]e|third-?party)/i.test(file))
  const texts = files.map(file => fs.readFileSync(path.join(folder, file), 'utf8').trim())
  return [`${name} ${version} (${license})`, ...texts].join('\n\n')
}

/** Writes into `dist` the licences of the packages that esbuild, working in `folder`, has bundled. */
export function writeNotices(metafile, folder, dist) {
  const packages = Object.keys(metafile.inputs).flatMap(
    file => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []
  )
  const notices = [...new Set(packages)].sort().map(name => noticeOf(path.join(folder, name)))
  const text = `${notices.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`
  fs.writeFileSync(path.join(dist, 'THIRD-PARTY-NOTICES.txt'), text)
}
