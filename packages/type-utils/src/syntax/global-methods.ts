import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { isGlobal, staticKeyOf } from './names';

/** Whether this is a call such as `Object.assign(…)`, of a global that nothing shadows. */
export function callsGlobalMethod(
  sourceCode: Readonly<TSESLint.SourceCode>,
  { callee }: TSESTree.CallExpression | TSESTree.NewExpression,
  object: string,
  method: string,
): boolean {
  return (
    callee.type === AST_NODE_TYPES.MemberExpression &&
    staticKeyOf(callee) === method &&
    isGlobal(sourceCode, callee.object, object)
  );
}
