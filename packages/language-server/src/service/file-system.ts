/** All that the service reads by itself. No method throws. */
export interface FileSystem {
  /** Decoded, or nothing for what is not a readable file of a sane size. */
  readText(file: string): string | undefined
  list(folder: string): { name: string; isFolder: boolean; isLink: boolean }[]
  /** The path with its links followed, as the compiler names files. */
  realPath(file: string): string
}
