import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { variableOf } from '../../engine/scopes';
import { referencePath } from '../../syntax/same-reference';
import { flowBefore, flowOwnerOf } from './flow-graph';
import { walkBack } from './flow-node';
import { bareDeclaratorOf } from './writes';

/**
 * Whether some path reaches this read of a variable before the variable is given a value. It needs
 * no types. `declare let` and `let name!` count as assigned, as they do for the compiler. With
 * `ignoresInitializer`, so does only a later assignment, as for `let row = null`.
 *
 * @example
 * mayBeUnassigned(sourceCode, identifier); // true after `let row: Row; if (found) row = found;`
 */
export function mayBeUnassigned(
  sourceCode: Readonly<TSESLint.SourceCode>,
  read: TSESTree.Identifier,
  { ignoresInitializer = false } = {},
): boolean {
  const [definition] = variableOf(sourceCode, read)?.defs ?? [];
  if (definition?.node.type !== AST_NODE_TYPES.VariableDeclarator) return false;
  const { name, node: declarator } = definition;
  if (declarator.definite || declarator.parent.declare) return false;
  const path = referencePath(sourceCode, read);
  const isBare = ignoresInitializer || bareDeclaratorOf(name) !== undefined;
  const isHoisted = declarator.parent.kind === 'var';
  const isInOwnInitializer =
    declarator.range[0] <= read.range[0] && read.range[1] <= declarator.range[1];
  if (!isBare && !isHoisted) return isInOwnInitializer;

  let isReached = false;
  walkBack(flowBefore(sourceCode, read), true, (step) => {
    if (step.kind === 'start') {
      // A function can be called at any time after its declarations have run.
      const isInner = step.owner !== flowOwnerOf(name);
      isReached ||= !isInner || isBare || read.range[0] < declarator.range[1];
    } else if (step.kind === 'write' && referencePath(sourceCode, step.target) === path) {
      const isDeclaration = step.target === name ? isBare : bareDeclaratorOf(step.target);
      if (!isDeclaration) return undefined;
      isReached ||= !isHoisted;
    }
    return !isReached || undefined;
  });
  return isReached;
}
