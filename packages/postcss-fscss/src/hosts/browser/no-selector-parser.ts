// What the small script's build finds under the name postcss-selector-parser.
import { leftOut } from './left-out'

export = leftOut
