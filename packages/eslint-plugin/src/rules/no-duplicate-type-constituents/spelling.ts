import { AST_TOKEN_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';

/** The same for two types that differ only in layout, comments, quotes and member separators. */
export function spellingOf(sourceCode: Readonly<TSESLint.SourceCode>, node: TSESTree.Node): string {
  const words = sourceCode.getTokens(node).map(({ type, value }) => {
    if (type === AST_TOKEN_TYPES.String) return `'${value.slice(1, -1)}'`;
    return value === ';' ? ',' : value;
  });
  return JSON.stringify(words.filter((word, index) => word !== ',' || words[index + 1] !== '}'));
}
