import {
  AST_NODE_TYPES,
  AST_TOKEN_TYPES,
  ASTUtils,
  type TSESLint,
} from '@veritype/type-utils/eslint';

type Variable = TSESLint.Scope.Variable;

const LINK = /\{@link(?:code|plain)?[\s*]+([\p{ID_Continue}$]+)/gu;

/** What documentation links to with `{@link name}`, which the compiler counts as a use. */
export function linkedVariables(sourceCode: Readonly<TSESLint.SourceCode>): Set<Variable> {
  const linked = new Set<Variable>();
  for (const comment of sourceCode.getAllComments()) {
    if (comment.type !== AST_TOKEN_TYPES.Block || !comment.value.startsWith('*')) continue;
    for (const [, name = ''] of comment.value.matchAll(LINK)) {
      const [start] = (sourceCode.getTokenAfter(comment) ?? comment).range;
      const documented = sourceCode.getNodeByRangeIndex(start) ?? sourceCode.ast;
      const scope = sourceCode.getScope(documented);
      // For the program, that is the global scope around the module's.
      const inner = scope.childScopes.find(({ block }) => block === documented) ?? scope;
      const variable = ASTUtils.findVariable(inner, name);
      const linksToItself = variable?.defs.some(({ node, parent }) => {
        const { range } = node.type === AST_NODE_TYPES.VariableDeclarator && parent ? parent : node;
        return range[0] <= start && start < range[1];
      });
      if (variable && !linksToItself) linked.add(variable);
    }
  }
  return linked;
}
