import { Chart } from './chart'
import { Plot } from './plot'

export default function Page() {
  return (
    <main className="mx-auto max-w-2xl px-4 py-12">
      <h1 className="mb-6 text-2xl font-semibold">Orders</h1>
      <section className="panel">
        <Chart />
      </section>
      <h2 className="mt-10 mb-6 text-2xl font-semibold">Revenue</h2>
      <section className="panel">
        <Plot selector=".revenue" />
      </section>
    </main>
  )
}
