// One plot of each kind, and how far each of its marks is painted from where the labels say that it belongs.

const LINE = [[0, 12], [7, 48], [30, 31], [38, -15], [55, 5], [62, null], [70, 64], [100, 40]] // prettier-ignore
const DOTS = [[3, 120], [18, 870], [41, 455], [77, 990], [96, 230]] // prettier-ignore
const PAIRS = [['North', 42, 17], ['South', -23, 31], ['East', 8, -19], ['West', -12, -14]] // prettier-ignore
const AREAS = [[2000, 20, 30], [2003, 35, 25], [2010, 15, 45], [2020, 40, 20]] // prettier-ignore
const [HOURS, SPIKE, DIP] = [100_000, 31_234, 77_777]

const csv = (header, rows) => [header, ...rows.map(row => row.map(cell => cell ?? 'NA').join())].join('\n')
const timeOf = hour => Date.UTC(2000, 0, 1, hour)
const loadOf = hour => (hour === SPIKE ? 93 : hour === DIP ? 7 : 45 + ((hour * 7) % 11))

const FILES = {
  'line.csv': csv('x,y', LINE),
  'dots.csv': csv('x,y', DOTS),
  'pairs.csv': csv('region,a,b', PAIRS),
  'areas.csv': csv('year,a,b', AREAS),
  'long.csv': csv(
    'time,load',
    Array.from({ length: HOURS }, (_, hour) => [new Date(timeOf(hour)).toISOString(), loadOf(hour)])
  )
}

const numberIn = text => Number(text.replace('−', '-').replaceAll(',', ''))

/** The place of a value, going by the first and the last label. The others must agree. */
function scaleOf(labels, coordinate, valueOf = numberIn) {
  const [first, last] = [labels[0], labels.at(-1)]
  const [from, to] = [valueOf(first.text), valueOf(last.text)]
  const scale = value =>
    first[coordinate] + ((value - from) / (to - from)) * (last[coordinate] - first[coordinate])
  for (const label of labels)
    expect(Math.abs(scale(valueOf(label.text)) - label[coordinate])).toBeLessThan(0.5)
  return scale
}

/** How far the edge of a filled mark is from (x, y). The mark lies in the direction (dx, dy). */
function edgeOffset(paint, x, y, dx, dy) {
  return paint.cross(x, y, dx, dy, 4).thickness - 4
}

/** The spans of the two series in each row of `PAIRS`. */
const grouped = ([, a, b]) => [[0, a], [0, b]] // prettier-ignore
const stacked = ([, a, b]) => [[0, a], a * b > 0 ? [a, a + b] : [0, b]] // prettier-ignore

function cellOffsets(names, value, paints, spansOf, isSideways) {
  const along = isSideways ? 'y' : 'x'
  expect(names.map(({ text }) => text)).toEqual(PAIRS.map(([name]) => name))
  return PAIRS.flatMap((row, index) =>
    spansOf(row).flatMap(([from, to], series) => {
      const at = names[index][along] + (spansOf === grouped ? series * 12 - 6 : 0)
      const inward = Math.sign(value(to) - value(from))
      const edge = (place, sign) =>
        isSideways
          ? edgeOffset(paints[series], place, at, sign, 0)
          : edgeOffset(paints[series], at, place, 0, sign)
      return [edge(value(from), inward), edge(value(to), -inward)]
    })
  )
}

/** Each takes the labels and the paint of each series, and gives offsets in pixels. */
const KINDS = {
  line: {
    plot: '"./line.csv"',
    offsets({ left, bottom }, [red]) {
      const [x, y] = [scaleOf(bottom, 'x'), scaleOf(left, 'y')]
      expect(red.cross(x(62), y(30), 0, 1, 80).thickness).toBeLessThan(0.1)
      return LINE.slice(1).flatMap(([x2, y2], index) => {
        const [x1, y1] = LINE[index]
        if (y1 === null || y2 === null) return []
        return [0.2, 0.8].map(share => {
          const [atX, atY] = [x(x1 + (x2 - x1) * share), y(y1 + (y2 - y1) * share)]
          const { thickness, offset } = red.cross(atX, atY, y(y1) - y(y2), x(x2) - x(x1), 3)
          expect(thickness).toBeGreaterThan(0.8)
          expect(thickness).toBeLessThan(2.7)
          return offset
        })
      })
    }
  },
  long: {
    plot: '"./long.csv", min: 0, max: 100',
    offsets({ left, bottom }, [red]) {
      const [x, y] = [scaleOf(bottom, 'x', year => Date.UTC(year, 0)), scaleOf(left, 'y')]
      return [SPIKE, DIP].flatMap(hour => {
        const [atX, atY, outward] = [x(timeOf(hour)), y(loadOf(hour)), hour === SPIKE ? -1 : 1]
        const across = distance => red.cross(atX, atY + outward * distance, 1, 0, 4)
        expect(across(-1).thickness).toBeGreaterThan(0.6)
        expect(across(2.5).thickness).toBeLessThan(0.1)
        return across(-3).offset
      })
    }
  },
  dots: {
    plot: '"./dots.csv", mark: dot',
    offsets({ left, bottom }, [red]) {
      const [x, y] = [scaleOf(bottom, 'x'), scaleOf(left, 'y')]
      return DOTS.flatMap(([a, b]) => [
        red.cross(x(a), y(b), 1, 0).offset,
        red.cross(x(a), y(b), 0, 1).offset
      ])
    }
  },
  areas: {
    plot: '"./areas.csv", mark: area, layout: stacked',
    offsets({ left, bottom }, [red, blue]) {
      const [x, y] = [scaleOf(bottom, 'x'), scaleOf(left, 'y')]
      return AREAS.slice(1).flatMap((row, index) => {
        const [year, a, b] = row.map((value, column) => (value + AREAS[index][column]) / 2)
        return [
          edgeOffset(red, x(year), y(0), 0, -1),
          edgeOffset(red, x(year), y(a), 0, 1),
          edgeOffset(blue, x(year), y(a), 0, -1),
          edgeOffset(blue, x(year), y(a + b), 0, 1)
        ]
      })
    },
    opacity: 0.9
  },
  columns: {
    plot: '"./pairs.csv", mark: column',
    offsets: ({ left, bottom }, paints) => cellOffsets(bottom, scaleOf(left, 'y'), paints, grouped, false)
  },
  bars: {
    plot: '"./pairs.csv", mark: bar, layout: stacked',
    offsets: ({ left, bottom }, paints) => cellOffsets(left, scaleOf(bottom, 'x'), paints, stacked, true)
  }
}

module.exports = { FILES, KINDS }
