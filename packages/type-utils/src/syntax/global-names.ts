import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../engine/scopes';
import { staticKeyOf } from './names';
import { unwrap } from './unwrap';

const GLOBAL_OBJECTS = ['global', 'globalThis', 'self', 'window'];

/**
 * Which of these globals an expression names, plainly or as in `window.name`.
 *
 * @example
 * globalNamedBy(sourceCode, call.callee, ['setTimeout', 'setInterval']);
 */
export function globalNamedBy<Name extends string>(
  sourceCode: Readonly<TSESLint.SourceCode>,
  expression: TSESTree.Node,
  names: readonly Name[],
): Name | undefined {
  const node = unwrap(expression);
  if (node.type === AST_NODE_TYPES.MemberExpression) {
    const key = staticKeyOf(node);
    const name = names.find((each) => each === key);
    return name && globalNamedBy(sourceCode, node.object, GLOBAL_OBJECTS) ? name : undefined;
  }
  if (node.type !== AST_NODE_TYPES.Identifier) return undefined;
  const name = names.find((each) => each === node.name);
  return name && (variableOf(sourceCode, node)?.defs ?? []).every(isAmbient) ? name : undefined;
}

/** `declare` describes a global; it does not shadow it. */
function isAmbient({ node }: TSESLint.Scope.Definition): boolean {
  const statement = node.type === AST_NODE_TYPES.VariableDeclarator ? node.parent : node;
  return 'declare' in statement && statement.declare;
}
