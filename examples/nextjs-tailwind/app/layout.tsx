import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import './globals.fscss'

export const metadata: Metadata = { title: 'Orders' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body className="bg-slate-50 text-slate-900">{children}</body>
    </html>
  )
}
