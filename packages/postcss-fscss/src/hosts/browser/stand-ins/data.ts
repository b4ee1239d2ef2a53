import type * as data from '../../../formats/data/index'
import { NEEDS_FULL_SCRIPT } from '../contract'

export default {
  readColumn() {
    throw new Error(`\`data()\` needs ${NEEDS_FULL_SCRIPT}`)
  }
} satisfies typeof data
