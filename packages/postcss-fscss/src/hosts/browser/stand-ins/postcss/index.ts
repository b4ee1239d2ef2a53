// As much of PostCSS as the core calls, in a fifth of the size. The build fails if the core calls any more.
export { CssSyntaxError } from './error'
export { Input } from './input'
export { AtRule, Comment, Declaration, Root, Rule } from './nodes'
export { parse } from './parse'
export { stringify } from './stringify'
