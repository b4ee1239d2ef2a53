import fc from 'fast-check'
import { filtered, LayeredMap } from './layered-map'

const key = fc.constantFrom(...'abcdefgh')
const index = fc.nat(3)
const steps = fc.array(fc.oneof(fc.tuple(index, key), fc.tuple(index, key, index)), {
  maxLength: 200,
  size: 'max'
})

test('it holds what a plain map would, into which each layer was copied', () => {
  const property = fc.property(steps, fc.boolean(), (steps, prefersOwn) => {
    const maps = [0, 1, 2, 3].map(
      owner => new LayeredMap(prefersOwn ? item => item.owner === owner : undefined)
    )
    const models = maps.map(() => new Map())
    const put = (owner, key, item) => {
      if (!prefersOwn || item.owner === owner || models[owner].get(key)?.owner !== owner)
        models[owner].set(key, item)
    }
    for (const [step, [owner, key, source]] of steps.entries()) {
      if (source === undefined) {
        maps[owner].set(key, { owner, step })
        put(owner, key, { owner, step })
      } else {
        maps[owner].include(filtered(maps[source].snapshot(), other => other !== key))
        for (const [other, item] of [...models[source]]) if (other !== key) put(owner, other, item)
      }
    }
    expect(maps.map(map => [...map])).toEqual(models.map(model => [...model]))
    expect(Math.max(...maps.map(({ weight }) => weight))).toBeLessThan(64 + steps.length)
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})
