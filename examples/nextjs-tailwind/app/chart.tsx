'use client'

import { useState } from 'react'
import styles from './chart.module.fscss'
import orders from './orders.json'

type Week = 'thisWeek' | 'lastWeek'

const WEEKS: Week[] = ['thisWeek', 'lastWeek']
const LABELS: Record<Week, string> = { thisWeek: 'This week', lastWeek: 'Last week' }

export function Chart() {
  const [shown, setShown] = useState<Week>('thisWeek')
  const total = orders[shown].reduce((sum, count) => sum + count)

  return (
    <>
      <header className="mb-6 flex flex-wrap items-center gap-1">
        <p className="mr-auto text-3xl font-semibold">{total.toLocaleString('en-US')}</p>
        {WEEKS.map(week => (
          <button
            key={week}
            className={styles.toggle}
            aria-pressed={week === shown}
            onClick={() => setShown(week)}
          >
            {LABELS[week]}
          </button>
        ))}
      </header>
      <div
        className={`${styles.chart} ${styles[shown]}`}
        role="img"
        aria-label={`Orders by day: ${orders[shown].join(', ')}`}
      >
        <div className={styles.area} />
        <div className={styles.line} />
      </div>
      <div className="mt-2 flex justify-between text-xs text-slate-600">
        {orders.days.map(day => (
          <span key={day}>{day}</span>
        ))}
      </div>
    </>
  )
}
