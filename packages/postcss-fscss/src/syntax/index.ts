export { parse } from './parse'
export { stringify } from './stringify'
