import type { ParserServices, TSESLint, TSESTree } from '@veritype/type-utils/eslint';

export interface ParseResult {
  ast: TSESTree.Program;
  scopeManager: TSESLint.Scope.ScopeManager;
  services: ParserServices;
  visitorKeys: TSESLint.Parser.VisitorKeys;
}
