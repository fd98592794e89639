import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { memoize } from '../engine/memoize';
import { variableOf } from '../engine/scopes';
import { isFunctionNode } from '../syntax/functions';
import { reassignmentsOf } from './constant-bindings';
import { flowOwnerOf } from './flow/flow-graph';

type Variable = TSESLint.Scope.Variable;

/**
 * When a variable can change without an assignment in the function that reads it:
 * - `private`: never.
 * - `foreign`: during a call, since another file declares it.
 * - `shared`: during a call, since a function of this file assigns it.
 * - `volatile`: at any step, since a getter or a generator, which run with no call in sight, does.
 */
export type Sharing = 'foreign' | 'private' | 'shared' | 'volatile';

const writersOf = memoize((variable: Variable): readonly TSESTree.Node[] => [
  ...new Set(reassignmentsOf(variable).map(flowOwnerOf)),
]);

export function sharingOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  read: TSESTree.Identifier,
): Sharing {
  const variable = variableOf(sourceCode, read);
  const [definition] = variable?.defs ?? [];
  if (!variable || !definition) return 'foreign';
  const writers = writersOf(variable);
  if (writers.length === 0) return isDefinedElsewhere(definition) ? 'foreign' : 'private';
  const [home, reader] = [flowOwnerOf(definition.name), flowOwnerOf(read)];
  const others = writers.filter((writer) => writer !== home && writer !== reader);
  // The compiler carries narrowing into a function that is called on the spot; our graphs do not.
  if (others.some(runsUnseen) || (others.length > 0 && reader !== home && isCalledAtOnce(reader)))
    return 'volatile';
  const isOwn = reader === home && others.length === 0 && !isDefinedElsewhere(definition);
  return isOwn ? 'private' : 'shared';
}

function runsUnseen(owner: TSESTree.Node): boolean {
  if (!isFunctionNode(owner)) return true;
  return owner.generator || ('kind' in owner.parent && /^[gs]et$/.test(owner.parent.kind));
}

function isCalledAtOnce(owner: TSESTree.Node): boolean {
  return owner.parent?.type === AST_NODE_TYPES.CallExpression && owner.parent.callee === owner;
}

function isDefinedElsewhere({ node: { parent } }: TSESLint.Scope.Definition): boolean {
  return (
    parent.type === AST_NODE_TYPES.ImportDeclaration ||
    (parent.type === AST_NODE_TYPES.VariableDeclaration &&
      parent.declare &&
      parent.kind !== 'const')
  );
}
