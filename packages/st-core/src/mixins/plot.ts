import type { Mixin } from '../library'

const NAMES = 'x y by where mark layout min max format curve sort title dates'.split(' ')

export const plot: Mixin = {
  parameters: ['st', 'file', '...others', ...NAMES],
  render(call) {
    const { renderPlot }: typeof import('../plot/index') = require('../plot/index')
    return renderPlot(call, NAMES)
  }
}
