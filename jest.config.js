const common = {
  transform: { '\\.ts$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  // The root manifest shares the plugin's name, so jest must not index both.
  modulePathIgnorePatterns: ['<rootDir>/package.json', '<rootDir>/examples/.*/package.json', '/\\.next/']
}

module.exports = {
  testTimeout: 60_000,
  projects: [
    {
      ...common,
      displayName: 'unit',
      testMatch: ['<rootDir>/packages/*/src/**/*.test.ts', '<rootDir>/test/**/*.test.js'],
      testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/e2e/', '<rootDir>/test/slow/']
    },
    { ...common, displayName: 'e2e', testMatch: ['<rootDir>/test/e2e/**/*.test.js'] },
    { ...common, displayName: 'slow', testMatch: ['<rootDir>/test/slow/**/*.test.js'] }
  ]
}
