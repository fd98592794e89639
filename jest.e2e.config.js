module.exports = { ...require('./jest.config'), testMatch: ['**/*.e2e.test.ts'] };
