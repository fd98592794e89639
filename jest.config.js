// The tests that need no browser and no further install. `jest.e2e.config.js` has the rest.
module.exports = {
  // Without Jest's sandbox a worker loads ESLint and the compilers once, not once for each test file.
  // The workers are processes, because tests change the working directory and handle signals.
  runner: 'jest-light-runner/child-process',
  roots: ['<rootDir>/packages', '<rootDir>/tools'],
  testMatch: ['**/*.test.ts', '!**/*.e2e.test.ts'],
  modulePathIgnorePatterns: ['/dist/'],
  setupFiles: ['<rootDir>/tools/test/load-typescript.mjs'],
  // Jest would leave one core idle, which on a machine with two is half.
  maxWorkers: '100%',
  testTimeout: 600_000,
};
