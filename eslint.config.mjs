import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** What each part of the compiler may import, besides itself and `common/`. */
const LAYERS = {
  common: [],
  syntax: [],
  formats: ['syntax'],
  engine: ['syntax'],
  walkers: ['syntax', 'engine'],
  loading: ['syntax', 'formats']
}

/** Types of `formats/` and `engine/` describe what a host hands over, so any part may name them. */
function layer([name, below]) {
  const others = [...Object.keys(LAYERS), 'hosts'].filter(
    other => ![name, 'common', ...below].includes(other)
  )
  const patterns = others.map(other => ({
    regex: `^(\\.\\./)+${other}/`,
    message: `${name}/ does not depend on ${other}/.`,
    allowTypeImports: name !== 'syntax' && name !== 'common' && (other === 'formats' || other === 'engine')
  }))
  if (name !== 'loading') patterns.push({ regex: '^node:', message: 'The core does no I/O.' })
  return {
    files: [`packages/postcss-fscss/src/${name}/**/*.ts`],
    ignores: ['**/*.test.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns }] }
  }
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/.next/', '**/next-env.d.ts']),
  js.configs.recommended,
  {
    files: ['**/*.{js,cjs,mjs,jsx}'],
    languageOptions: {
      globals: { ...globals.node, ...globals.browser, ...globals.jest },
      parserOptions: { ecmaFeatures: { jsx: true } }
    }
  },
  // A page that is opened from a file can load no modules.
  { files: ['examples/playground/*.js'], languageOptions: { sourceType: 'script' } },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/consistent-type-assertions': ['error', { assertionStyle: 'never' }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      // `require` inside a function is how code is loaded only when a sheet needs it.
      '@typescript-eslint/no-require-imports': 'off'
    }
  },
  {
    files: ['packages/*/src/**/*.ts'],
    ignores: ['**/*.test.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] }
  },
  Object.entries(LAYERS).map(layer)
)
