// `eslint/use-at-your-own-risk`, without the parts that load the file system.
exports.builtinRules = require('../../../node_modules/eslint/lib/rules');
