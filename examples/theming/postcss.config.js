module.exports = {
  syntax: 'postcss-fscss/syntax',
  plugins: { 'postcss-fscss': {}, autoprefixer: {} }
}
