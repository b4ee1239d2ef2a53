import { chain } from '../../walkers/chain'
import { holdsReference } from './references'

// `rgba()` is CSS's own, and means the same however it is spelled.
const names = chain
  .flatMap(walker => Object.keys(walker.functions ?? {}))
  .filter(name => !/^rgba?$/i.test(name))

test("knows each of the compiler's functions", () => {
  expect(names).toContain('num')
  expect(names.filter(name => !holdsReference(`1px ${name}(a)`))).toEqual([])
})

test.each([
  'calc(1px + 2%)',
  'theme(colors.red)',
  '[href$="a"]',
  '"$5 @x"',
  'url(a@2x.png)',
  'minmax(0, 1fr)'
])('%s is CSS', text => expect(holdsReference(text)).toBe(false))
