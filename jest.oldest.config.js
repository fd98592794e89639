// The cases of every rule, on the oldest TypeScript that we support.
const usual = require('./jest.config');

module.exports = {
  ...usual,
  testMatch: [
    '**/eslint-plugin/src/rules/**/*.test.ts',
    '**/engine/classic/older-checkers.test.ts',
  ],
  setupFiles: [...usual.setupFiles, '<rootDir>/tools/test/oldest/setup.mjs'],
};
