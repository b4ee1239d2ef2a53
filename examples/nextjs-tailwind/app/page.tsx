import { Chart } from './chart'

export default function Page() {
  return (
    <main className="mx-auto max-w-2xl px-4 py-12">
      <h1 className="mb-6 text-2xl font-semibold">Orders</h1>
      <section className="panel">
        <Chart />
      </section>
    </main>
  )
}
