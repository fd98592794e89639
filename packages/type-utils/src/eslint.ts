export {
  AST_NODE_TYPES,
  AST_TOKEN_TYPES,
  ASTUtils,
  ESLintUtils,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils';
export type { JSONSchema, ParserServices } from '@typescript-eslint/utils';
