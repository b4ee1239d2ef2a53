import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { rebaseFileUrl } from './rebase'

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'fscss-'))
const lib = path.join(root, 'lib (1)')
fs.mkdirSync(lib)
for (const name of ['a b.svg', '100%.svg', 'é.svg', '../top.svg']) fs.writeFileSync(path.join(lib, name), '')
afterAll(() => fs.rmSync(root, { recursive: true }))

test.each([
  ['a b.svg', 'lib%20%281%29/a%20b.svg'],
  ['a%20b.svg?#iefix', 'lib%20%281%29/a%20b.svg?#iefix'],
  ['a\\ b.svg', 'lib%20%281%29/a%20b.svg'],
  ['100%.svg', 'lib%20%281%29/100%25.svg'],
  ['./é.svg', 'lib%20%281%29/é.svg'],
  ['../top.svg', 'top.svg'],
  ['top.svg', undefined],
  ['.', undefined],
  [path.join(root, 'top.svg'), undefined]
])('rebases case %#', (url, expected) => expect(rebaseFileUrl(url, lib, root)).toBe(expected))
