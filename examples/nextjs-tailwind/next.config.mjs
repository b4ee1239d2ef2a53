import { withFscss } from 'postcss-fscss/next'

export default withFscss({ agentRules: false }, { alias: { '~design': './design' } })
