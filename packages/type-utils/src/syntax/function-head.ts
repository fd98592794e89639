import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import type { FunctionNode } from './functions';

/**
 * Where to report a function without underlining its body: its name, or an arrow's `=>`.
 *
 * @example
 * context.report({ loc: functionHeadOf(sourceCode, fn), messageId: 'notAsync' });
 */
export function functionHeadOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  node: FunctionNode,
): TSESTree.SourceLocation {
  const { parent } = node;
  const isMember =
    parent.type === AST_NODE_TYPES.MethodDefinition ||
    parent.type === AST_NODE_TYPES.Property ||
    parent.type === AST_NODE_TYPES.PropertyDefinition;
  if (!isMember || parent.value !== node) return ASTUtils.getFunctionHeadLocation(node, sourceCode);

  const decorator = 'decorators' in parent ? parent.decorators.at(-1) : undefined;
  const first = (decorator && sourceCode.getTokenAfter(decorator)) ?? parent;
  const last = (parent.computed ? sourceCode.getTokenAfter(parent.key) : null) ?? parent.key;
  return { start: first.loc.start, end: last.loc.end };
}
