import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { MAX_ORIGIN_DEPTH } from '../../limits';
import { returnedExpressionsOf } from '../../syntax/functions';
import { outermostWrapper } from '../../syntax/unwrap';
import { functionNamedBy } from '../constant-bindings';
import { expressionWrittenTo } from '../flow/writes';
import { elementBoundTo, elementReadBy } from './element-read';
import { groupReadBy } from './groups';
import { listCopiedBy, sizeAllottedBy } from './length-bounds';
import { isAlways, isText, listCallOf } from './list-calls';
import { mutationsOf } from './mutations';
import { initializerOfField, originsOf, originsOfLength } from './origins';
import { patternOf, presenceOfGroup } from './patterns';
import { presenceOf } from './presence';

/**
 * Whether a member, or a name in a pattern, reads an element that is certain to be there.
 *
 * @param isInDoubt Whether a value that is put in the collection may be other than its type says.
 */
export function isCertainElement(
  types: Types,
  node: TSESTree.Node,
  isInDoubt: (stored: TSESTree.Node) => boolean,
): boolean {
  const read =
    node.type === AST_NODE_TYPES.MemberExpression
      ? elementReadBy(types, node)
      : elementBoundTo(types, node);
  if (!read || presenceOf(types, read, 'anything') !== 'present') return false;
  if (groupReadBy(types, read)) return true;
  const { collection, isList } = read;
  return (
    !(isList && mayHaveHoles(types, collection)) &&
    !valuesStoredIn(types, collection).some(isInDoubt)
  );
}

/** The expressions of this file that give a collection its elements. */
function valuesStoredIn(types: Types, collection: TSESTree.Node, depth = 0): TSESTree.Node[] {
  const { sourceCode } = types;
  const added = mutationsOf(sourceCode, collection).flatMap(({ at, kind }) => {
    if (at.type === AST_NODE_TYPES.CallExpression) return at.arguments;
    return (kind === 'store' ? expressionWrittenTo(outermostWrapper(at)) : undefined) ?? [];
  });
  const initial = originsOf(types, initializerOfField(types, collection) ?? collection).flatMap(
    (origin) => {
      if (origin.type === AST_NODE_TYPES.ObjectExpression)
        return origin.properties.flatMap((each) => ('value' in each ? [each.value] : []));
      const source =
        depth < MAX_ORIGIN_DEPTH
          ? (listCallOf(types, origin)?.receiver ?? listCopiedBy(types, origin))
          : undefined;
      const inherited = source ? valuesStoredIn(types, source, depth + 1) : [];
      if (origin.type === AST_NODE_TYPES.ArrayExpression)
        return [...inherited, ...origin.elements.filter((each) => each !== null)];
      const given = origin.type === AST_NODE_TYPES.CallExpression ? origin.arguments : [];
      return [
        ...inherited,
        ...given.flatMap((each) => {
          const callback = functionNamedBy(sourceCode, each);
          return callback ? returnedExpressionsOf(sourceCode, callback) : [each];
        }),
      ];
    },
  );
  return [...added, ...initial];
}

/** Whether the file shows a way for the list to lack an element within its length. */
function mayHaveHoles(types: Types, list: TSESTree.Node): boolean {
  const isSparse = (origin: TSESTree.Node): boolean =>
    sizeAllottedBy(types, origin) !== undefined ||
    origin.type === AST_NODE_TYPES.ObjectExpression ||
    (origin.type === AST_NODE_TYPES.ArrayExpression && origin.elements.includes(null)) ||
    // The groups of a separator are among the parts, whether they took part or not.
    splitsAtGroups(types, origin) ||
    /^RegExp(Exec|Match)Array$/.test(types.typeOf(origin).nonNullable.symbol?.name ?? '');
  const origins = originsOfLength(types, initializerOfField(types, list) ?? list);
  return (
    origins.some(isSparse) ||
    [list, ...origins].some((each) =>
      mutationsOf(types.sourceCode, each).some(({ kind }) => kind === 'store'),
    )
  );
}

function splitsAtGroups(types: Types, node: TSESTree.Node): boolean {
  const call = listCallOf(types, node);
  const [separator] = call?.name === 'split' ? call.given : [];
  if (!separator || isAlways(types, separator, isText)) return false;
  const pattern = patternOf(types, separator);
  return !pattern || presenceOfGroup(pattern, '1') !== 'absent';
}
