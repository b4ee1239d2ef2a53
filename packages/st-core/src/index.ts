import charts from './fscss/charts.fscss'
import layout from './fscss/layout.fscss'
import marks from './fscss/marks.fscss'
import round from './fscss/round.fscss'
import spider from './fscss/spider.fscss'
import tokens from './fscss/tokens.fscss'
import type { Library } from './library'
import { check, checkChoice, length, share } from './mixins/checks'
import { columnBoxes, columnShape } from './mixins/columns'
import { area, stroke } from './mixins/curves'
import { chartDots, dotSelectors, dotSize, spiderDots } from './mixins/dots'
import { gridLines } from './mixins/grid'
import { plot } from './mixins/plot'
import { chart, chartPoints, sparklinePoints } from './mixins/points'
import { gaugeValue, slices, swatches } from './mixins/round'
import { hosts, isPseudoElement, strokeSelector } from './mixins/selectors'
import { isSmooth, smoothArea, smoothStroke } from './mixins/smooth'
import { spiderArea, spiderOutline, spiderPoints, spokes } from './mixins/spider'
import { scope } from './mixins/tokens'

const library: Library = {
  source: [tokens, layout, marks, charts, round, spider].join('\n'),
  mixins: {
    'st-chart': chart,
    'st-chart-points': chartPoints,
    'st-plot': plot,
    'st-spider-points': spiderPoints,
    // The geometry and the checks behind the defines.
    '_st-area': area,
    '_st-chart-dots': chartDots,
    '_st-check': check,
    '_st-check-choice': checkChoice,
    '_st-column-boxes': columnBoxes,
    '_st-column-shape': columnShape,
    '_st-dot-selectors': dotSelectors,
    '_st-dot-size': dotSize,
    '_st-gauge-value': gaugeValue,
    '_st-grid-lines': gridLines,
    '_st-hosts': hosts,
    '_st-is-pseudo-element': isPseudoElement,
    '_st-is-smooth': isSmooth,
    '_st-length': length,
    '_st-scope': scope,
    '_st-share': share,
    '_st-slices': slices,
    '_st-smooth-area': smoothArea,
    '_st-smooth-stroke': smoothStroke,
    '_st-sparkline-points': sparklinePoints,
    '_st-spider-area': spiderArea,
    '_st-spider-dots': spiderDots,
    '_st-spider-outline': spiderOutline,
    '_st-spokes': spokes,
    '_st-stroke': stroke,
    '_st-stroke-selector': strokeSelector,
    '_st-swatches': swatches
  }
}

export = library
