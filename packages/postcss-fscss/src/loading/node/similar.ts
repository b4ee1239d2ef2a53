import path from 'node:path'
import { nearest } from '../../common/nearest'
import { isFile, namesIn } from './files'

const stemOf = (name: string): string => path.parse(name).name.replace(/^_/, '').toLowerCase()

/** The file that was probably meant by one that does not exist: in the same folder, and of the same type. */
export function similarFile(missing: string): string | undefined {
  const { dir, base, ext } = path.parse(missing)
  const byStem = new Map(
    namesIn(dir || '.')
      .filter(name => path.extname(name) === (ext || '.fscss') && isFile(path.join(dir, name)))
      .map(name => [stemOf(name), name])
  )
  const stem = stemOf(base)
  const name = byStem.get(stem) ?? byStem.get(nearest(stem, byStem.keys()) ?? '')
  return name && path.join(dir, name)
}
