import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { replaceExpression, wouldLoseComments } from '@veritype/type-utils/syntax';

import type { MessageId } from './messages';

type SourceCode = Readonly<TSESLint.SourceCode>;
type Suggestions = TSESLint.ReportSuggestionArray<MessageId>;

/** Drops the side of `&&`, `||` or `??` that makes no difference, given what the left side is. */
export function keepDecidingSide(
  sourceCode: SourceCode,
  left: TSESTree.Node,
  shortCircuits: boolean,
): Suggestions {
  const { parent } = left;
  if (parent?.type !== AST_NODE_TYPES.LogicalExpression || parent.left !== left) return [];
  const kept = shortCircuits ? left : parent.right;
  if (wouldLoseComments(sourceCode, parent, [kept])) return [];
  if (!shortCircuits && ASTUtils.hasSideEffect(left, sourceCode)) return [];
  const messageId = shortCircuits ? 'keepLeft' : 'keepRight';
  return [{ messageId, fix: (fixer) => replaceExpression(fixer, sourceCode, parent, kept) }];
}

export function removeOptionalChain(
  link: TSESTree.CallExpression | TSESTree.MemberExpression,
  operator: TSESTree.Token,
): Suggestions {
  const needsDot = link.type === AST_NODE_TYPES.MemberExpression && !link.computed;
  return [
    {
      messageId: 'removeOptionalChain',
      fix: (fixer) => fixer.replaceText(operator, needsDot ? '.' : ''),
    },
  ];
}
