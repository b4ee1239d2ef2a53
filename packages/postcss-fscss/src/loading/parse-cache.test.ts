import { parseCached } from './parse-cache'

const parse = (id: string, text = '.a { top: 0 }') => parseCached({ kind: 'file', id, text })

test('a module is parsed once, until its text changes', () => {
  const first = parse('/a.fscss')
  expect(parse('/a.fscss')).toBe(first)
  expect(parse('/b.fscss')).not.toBe(first)
  expect(parse('/a.fscss', '.a { top: 1 }').toString()).toBe('.a { top: 1 }')
})

test('the module unused for longest makes room', () => {
  const large = `/*${'x'.repeat(3_000_000)}*/`
  const [used, unused] = [parse('/used.fscss', large), parse('/unused.fscss', large)]
  parse('/used.fscss', large)
  parse('/new.fscss', large)
  expect(parse('/used.fscss', large) === used).toBe(true)
  expect(parse('/unused.fscss', large) === unused).toBe(false)
})
