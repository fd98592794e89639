import { AST_NODE_TYPES, ASTUtils, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { staticKeyOf } from './names';
import { unwrap } from './unwrap';

export interface CalledMethod {
  readonly receiver: TSESTree.Expression;
  readonly name: string;
}

/**
 * The parts of `receiver.name(…)`, however that is spelled: `a?.b()`, `a['b']()`, `a[KEY]!()`.
 *
 * @example
 * const isPush = calledMethodOf(sourceCode, call)?.name === 'push';
 */
export function calledMethodOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  call: TSESTree.CallExpression,
): CalledMethod | undefined {
  const callee = unwrap(call.callee);
  if (callee.type !== AST_NODE_TYPES.MemberExpression) return undefined;
  const name = staticKeyOf(callee) ?? ASTUtils.getPropertyName(callee, sourceCode.getScope(callee));
  return name === null ? undefined : { receiver: callee.object, name };
}

/**
 * Which argument of a promise's method gets the reason for a rejection.
 *
 * @example
 * const called = calledMethodOf(sourceCode, call);
 * const position = called && rejectionHandlerPosition(called); // 1 for `then`, 0 for `catch`
 */
export function rejectionHandlerPosition({ name }: CalledMethod): number | undefined {
  if (name === 'catch') return 0;
  return name === 'then' ? 1 : undefined;
}
