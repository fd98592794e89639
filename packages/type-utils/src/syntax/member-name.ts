import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

import { staticKeyOf } from './names';

/**
 * The name of a member of a class, an interface or an object. `a`, `'a'` and `['a']` are all `a`;
 * a key that the syntax does not give is its code in brackets, such as `[Symbol.iterator]`.
 *
 * @example
 * context.report({ node, messageId: 'unused', data: { name: memberNameOf(sourceCode, method) } });
 */
export function memberNameOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  member: Extract<TSESTree.Node, { key: unknown; computed: boolean }>,
): string {
  return staticKeyOf(member) ?? `[${sourceCode.getText(member.key)}]`;
}
