import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { type FunctionNode, removeKeyword, wouldLoseComments } from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

const ASYNC_PROTOCOLS = /^Async(?:Generator|Iterable|IterableIterator|Iterator|IteratorObject)$/;

/** Makes a function synchronous, with its return type. Null if that type cannot be rewritten. */
export function removeAsync(
  fixer: TSESLint.RuleFixer,
  sourceCode: SourceCode,
  node: FunctionNode,
): TSESLint.RuleFix[] | null {
  const { parent } = node;
  const isMethod =
    parent.type === AST_NODE_TYPES.MethodDefinition ||
    (parent.type === AST_NODE_TYPES.Property && parent.method);
  const keyword = isMethod
    ? sourceCode.getTokenBefore(parent.key, ({ value }) => value === 'async')
    : sourceCode.getFirstToken(node);
  if (!keyword) return null;

  const removal = wouldJoinFieldAbove(sourceCode, parent, keyword)
    ? fixer.replaceText(keyword, ';')
    : removeKeyword(fixer, sourceCode, keyword);
  if (!node.returnType) return [removal];
  const annotation = synchronousAnnotation(fixer, sourceCode, node.returnType.typeAnnotation);
  return annotation && [removal, annotation];
}

function synchronousAnnotation(
  fixer: TSESLint.RuleFixer,
  sourceCode: SourceCode,
  annotation: TSESTree.TypeNode,
): TSESLint.RuleFix | null {
  if (annotation.type !== AST_NODE_TYPES.TSTypeReference) return null;
  const name = sourceCode.getText(annotation.typeName);
  if (ASYNC_PROTOCOLS.test(name)) {
    return fixer.replaceText(annotation.typeName, name.slice('Async'.length));
  }
  const result = name === 'Promise' ? annotation.typeArguments?.params[0] : undefined;
  if (!result || wouldLoseComments(sourceCode, annotation, [result])) return null;
  return fixer.replaceText(annotation, sourceCode.getText(result));
}

/** After a field with no semicolon, `[key]()` and `*name()` would continue its value. */
function wouldJoinFieldAbove(
  sourceCode: SourceCode,
  member: TSESTree.Node,
  keyword: TSESTree.Token,
): boolean {
  if (member.type !== AST_NODE_TYPES.MethodDefinition) return false;
  if (member.range[0] !== keyword.range[0]) return false;
  const next = sourceCode.getTokenAfter(keyword)?.value;
  if (next !== '[' && next !== '*') return false;
  const { body } = member.parent;
  const above = body[body.indexOf(member) - 1];
  if (!above || above.type === AST_NODE_TYPES.MethodDefinition) return false;
  return sourceCode.getTokenBefore(keyword)?.value !== ';';
}
