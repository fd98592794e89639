module.exports = {
  ...require('./jest.config'),
  testMatch: ['**/*.e2e.test.ts'],
  // One worker packs and installs once for all files, and the commands that it runs fill the cores.
  maxWorkers: 1,
};
