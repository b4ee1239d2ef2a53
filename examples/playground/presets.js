/* exported PRESETS */
const PLOT_PAGE = `@import((*) from st-core)

@st-theme(auto)

body {
  m: 20px;
  bg: var(--st-card);
  color: var(--st-text);
  ff: system-ui, sans-serif;
}
`

/** By the name that stands for each in the address. The first is what a new visitor sees. */
const PRESETS = {
  card: {
    title: 'A card with a chart',
    fscss: `@import((*) from st-core)
@arr sales[310, 420, 380, 560, 490, 720, 660]

@st-theme(dark)
@st-container(body)
@st-stat-card(.card)
@st-chart-fill(.area, sales)
@st-chart-line(.line, sales)

@define plot(height: 140px) {
  pos: relative;
  h: @use(height);
  mt: 16px;
}

.card { w: min(420px, 80vw); ff: system-ui, sans-serif; }
.card .st-stat-value::after { content: "@arr.sales!.sum"; }
.chart { @plot() @st-chart-points(sales, max: auto) }
`,
    html: `<div class="card">
  <div class="st-stat-label">Sales this week</div>
  <div class="st-stat-value"></div>
  <div class="chart">
    <div class="area"></div>
    <div class="line"></div>
  </div>
</div>
`,
    csv: ''
  },
  lines: {
    title: 'Lines from CSV',
    fscss: `${PLOT_PAGE}
// Paste your own CSV: x is the first column,
// and y every column of numbers.
@st-plot(.plot, "data.csv")
`,
    html: `<!-- The plot's markup
     replaces this. -->
<div class="plot"></div>
`,
    csv: `month,Web,Shop,Partners
2025-01-01,1240,860,210
2025-02-01,1310,790,260
2025-03-01,1580,910,340
2025-04-01,1490,1020,
2025-05-01,1760,980,470
2025-06-01,1930,1110,520
2025-07-01,1850,1240,690
2025-08-01,2210,1180,740
`
  },
  columns: {
    title: 'Stacked columns from CSV',
    fscss: `${PLOT_PAGE}
// Try mark: bar, or layout: grouped.
@st-plot(.plot, "data.csv",
  mark: column, layout: stacked, format: "$,.0f")
`,
    html: '<div class="plot"></div>\n',
    csv: `quarter,Licences,Support,Training
Q1,42000,18000,6000
Q2,47000,21000,9500
Q3,39000,24000,7000
Q4,58000,26000,12000
`
  },
  language: {
    title: 'Defines, loops and a theme',
    fscss: `$theme: (
  radius: 8px,
  tones: (info: #1d5fa8, success: #1b7044, danger: #b3261e)
);

@define button(color) {
  p: 8px 16px;
  border: 2px solid @use(color);
  rounded: theme(radius);
  bg: none;
  color: @use(color);
  font: 600 1rem system-ui, sans-serif;

  &:hover { bg: @use(color); color: white; }
}

body { hstack: 12px; fwrap: wrap; p: 16px; }

.button {
  @each $name, $color in theme(tones) {
    &--$name { @button($color) }
  }
}
`,
    html: `<button class="button--info">Details</button>
<button class="button--success">Save</button>
<button class="button--danger">Delete</button>
`,
    csv: ''
  }
}
