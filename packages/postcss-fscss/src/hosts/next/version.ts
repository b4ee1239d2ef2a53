import { createRequire } from 'node:module'
import path from 'node:path'
import { isRecord } from '../../common/unknown'
import { realPath } from '../../loading/node/files'

export interface Version {
  major: number
  minor: number
}

/** The version of the Next.js that is loading its config, which `next build apps/web` does from another folder. */
export function nextVersion(): Version | undefined {
  const starts = [...process.argv.slice(1, 2), 'next.config.js'].map(file => realPath(path.resolve(file)))
  const [, major, minor] = /^(\d+)\.(\d+)/.exec(starts.map(versionFrom).find(Boolean) ?? '') ?? []
  return major === undefined ? undefined : { major: Number(major), minor: Number(minor) }
}

function versionFrom(file: string): string | undefined {
  try {
    const manifest: unknown = createRequire(file)('next/package.json')
    return isRecord(manifest) ? String(manifest.version) : undefined
  } catch {
    return undefined
  }
}
