// The `eslint` package, without the classes that read files. Modules that we load extend those.
const { Linter } = require('../../../node_modules/eslint/lib/universal');
const SourceCode = require('../../../node_modules/eslint/lib/languages/js/source-code/source-code');

function NodeOnly() {
  throw new Error('This part of ESLint needs Node.');
}

module.exports = { Linter, SourceCode, ESLint: NodeOnly, RuleTester: NodeOnly };
