// The shape that postcss-fscss asks of a library. It is declared again here, as the compiler depends on us.

export interface Library {
  source: string
  mixins: Record<string, Mixin>
}

export interface Mixin {
  parameters: readonly string[]
  render(call: MixinCall): string
}

export interface MixinCall {
  args: Readonly<Record<string, string | undefined>>
  rest: readonly string[]
  array(name: string): readonly string[] | undefined
  nearestArray(name: string): string | undefined
  warn(message: string): void
}
