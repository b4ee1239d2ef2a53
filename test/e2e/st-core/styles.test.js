// The look that pages written for the original st-core rely on, as the browser computes it.
const { useStage } = require('./stage')

const { draw } = useStage()

const BG = 'rgb(14, 13, 20)'
const TEXT = 'rgb(232, 227, 255)'
const MUTED = 'rgb(107, 100, 136)'
const BORDER = '1px solid rgba(157, 126, 255, 0.15)'
const LAYER = { position: 'absolute', width: '600px', height: '300px' }
const DOT = { position: 'absolute', 'border-radius': '50%', 'background-color': 'rgb(255, 255, 255)' }

const accentAt = alpha => `color(srgb 1 0 0 / ${alpha})`

async function expectStyle(source, html, expected) {
  const { page } = await draw(source, `<div class="chart">${html}</div>`)
  const read = (element, names) => names.map(name => [name, getComputedStyle(element).getPropertyValue(name)])
  expect(Object.fromEntries(await page.$eval('#it', read, Object.keys(expected)))).toEqual(expected)
}

test('st-root and st-spider-root write the original tokens', () => {
  const tokens = {
    bg: '#0e0d14',
    surface: '#161422',
    card: '#1c1a2e',
    accent: '#9d7eff',
    'accent-2': '#c4a8ff',
    'accent-dim': '#3a2e6e',
    green: '#4fffb0',
    red: '#ff5e7d',
    text: '#e8e3ff',
    muted: '#6b6488',
    border: 'rgba(157,126,255,.15)',
    'radius-xl': '40px',
    'radius-lg': '16px',
    'radius-md': '12px',
    'radius-sm': '10px',
    pad: '24px',
    ...Object.fromEntries([68, 59, 70, 35, 58, 22, 42, 55].map((top, index) => [`p${index + 1}`, `${top}%`])),
    'peak-x': '71%',
    'peak-y': '22%',
    'cat-bar-fill-range': '0',
    'chart-line-width': '1.5px',
    'spider-fill-opacity': '35%',
    'spider-stroke-scale': '0.97'
  }
  const expected = Object.fromEntries(Object.entries(tokens).map(([name, value]) => [`--st-${name}`, value]))
  return expectStyle('@st-root(#it) @st-spider-root(#it)', '<i id="it"></i>', expected)
})

test.each([
  [
    'st-container(.page)',
    'page',
    {
      display: 'flex',
      'align-items': 'center',
      'justify-content': 'center',
      'min-height': '340px',
      'background-color': BG,
      color: TEXT,
      padding: '24px',
      'font-family': 'Syne, sans-serif'
    }
  ],
  [
    'st-phone()',
    'st-phone',
    {
      width: '360px',
      'background-color': 'rgb(22, 20, 34)',
      'border-radius': '40px',
      border: BORDER,
      overflow: 'hidden',
      'box-shadow': `${accentAt(0.08)} 0px 0px 0px 1px, rgba(0, 0, 0, 0.6) 0px 40px 80px 0px, rgba(100, 60, 220, 0.12) 0px 0px 120px 0px inset`
    }
  ],
  [
    'st-stat-card()',
    'st-stat-card',
    {
      display: 'flex',
      'flex-direction': 'column',
      gap: '8px',
      'background-color': 'rgb(28, 26, 46)',
      'border-radius': '16px',
      border: BORDER,
      padding: '24px'
    }
  ],
  [
    'st-chart-fill()',
    'st-chart-fill',
    {
      ...LAYER,
      'background-image': `linear-gradient(${accentAt(0.35)}, rgba(0, 0, 0, 0) 100%, ${accentAt(0.35)})`,
      'clip-path':
        'polygon(0% 68%, 14% 59%, 28% 70%, 42% 35%, 57% 58%, 71% 22%, 85% 42%, 100% 55%, 100% 100%, 0% 100%)'
    }
  ],
  ['st-chart-line()', 'st-chart-line', { ...LAYER, filter: 'drop-shadow(rgb(255, 0, 0) 0px 0px 6px)' }],
  ['st-chart-dot()', 'st-chart-dot', { ...DOT, width: '12px', left: '-6px', top: '294px' }],
  ['st-chart-dots()', 'st-chart-dot-2', { ...DOT, width: '5px', left: '78px' }],
  ['st-chart-grid()', 'st-chart-grid', { ...LAYER, opacity: '0.2' }],
  [
    'st-chart-axis-x()',
    'st-chart-axis-x',
    {
      display: 'flex',
      'justify-content': 'space-between',
      padding: '24px',
      'font-size': '12.8px',
      color: MUTED
    }
  ],
  [
    'st-chart-axis-y()',
    'y-axis',
    {
      ...LAYER,
      'flex-direction': 'column-reverse',
      'justify-content': 'space-between',
      'font-size': '8px',
      color: MUTED,
      opacity: '0.8'
    }
  ],
  [
    'st-cat-bar-fill()',
    'st-cat-bar-fill',
    {
      '--st-cat-bar-fill-range': '0%',
      width: '0px',
      height: '300px',
      'border-radius': '999px',
      'background-image': 'linear-gradient(90deg, rgb(255, 0, 0), rgb(196, 168, 255))'
    }
  ],
  ['st-spider-fill()', 'st-spider-fill', { ...LAYER, 'background-color': accentAt(0.35) }],
  ['st-spider-line()', 'st-spider-line', { ...LAYER, 'background-color': 'rgb(255, 0, 0)' }],
  ['st-spider-dots()', 'st-spider-dot-8', { ...DOT, width: '10px' }],
  ['st-spider-grid()', 'st-spider-grid', LAYER],
  ['st-spider-spokes-n()', 'st-spider-spokes', LAYER]
])('%s styles .%s', (call, name, expected) =>
  expectStyle(`@${call}`, `<div id="it" class="${name}"></div>`, expected)
)

test.each([
  [
    'st-stat-label',
    { 'font-size': '11px', 'text-transform': 'uppercase', 'letter-spacing': '0.88px', color: MUTED }
  ],
  ['st-stat-value', { 'font-size': '28px', 'font-weight': '700', 'line-height': '28px', color: TEXT }],
  ['st-stat-delta up', { 'font-size': '12px', 'font-weight': '600', color: 'rgb(79, 255, 176)' }],
  ['st-stat-delta down', { color: 'rgb(255, 94, 125)' }]
])('a stat card styles its %s', (name, expected) =>
  expectStyle('@st-stat-card({.a, .b})', `<div class="a"><p id="it" class="${name}"></p></div>`, expected)
)
