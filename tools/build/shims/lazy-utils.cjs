// `@typescript-eslint/utils`, loaded part by part: `TSESLint` needs ESLint, which may be absent.
const { AST_NODE_TYPES, AST_TOKEN_TYPES, TSESTree } = require('@typescript-eslint/types');

module.exports = {
  AST_NODE_TYPES,
  AST_TOKEN_TYPES,
  TSESTree,
  get ASTUtils() {
    return require('@typescript-eslint/utils/ast-utils');
  },
  get ESLintUtils() {
    return require('@typescript-eslint/utils/eslint-utils');
  },
  get TSESLint() {
    return require('@typescript-eslint/utils/ts-eslint');
  },
};
