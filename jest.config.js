// The tests that need no browser and no further install. `jest.e2e.config.js` has the rest.
module.exports = {
  // Without Jest's sandbox a worker loads ESLint and the compilers once, not once for each test file.
  runner: 'jest-light-runner',
  roots: ['<rootDir>/packages', '<rootDir>/tools'],
  testMatch: ['**/*.test.ts', '!**/*.e2e.test.ts'],
  modulePathIgnorePatterns: ['/dist/'],
  setupFiles: ['<rootDir>/tools/test/load-typescript.mjs'],
  testTimeout: 600_000,
};
