// Types for stylesheets that a bundler imports. TypeScript takes the first pattern that matches.

declare module '*.module.fscss' {
  const classes: { readonly [name: string]: string }
  export default classes
}

declare module '*.fscss' {}

declare module '*.fscss?inline' {
  const css: string
  export default css
}

declare module '*.fscss?markup' {
  /** The HTML of each plot, by its selector. */
  const markup: { readonly [selector: string]: string }
  export default markup
}
