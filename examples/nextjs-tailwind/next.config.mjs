import { withFscss } from 'postcss-fscss/next'

export default withFscss({ output: 'export' }, { alias: { '~design': './design' } })
