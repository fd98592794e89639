import {
  extendsBuiltIn,
  isArrayOrTuple,
  possibleTypes,
  primitiveOf,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { variableOf } from '@veritype/type-utils/syntax';

const KEYED_COLLECTIONS = ['Map', 'ReadonlyMap', 'ReadonlySet', 'Set'];

/** The method that `key in collection` was meant as, if the test cannot be about a property. */
export function methodMeantBy(
  types: Types,
  { left, right }: TSESTree.BinaryExpression,
): 'has' | 'includes' | undefined {
  if (left.type === AST_NODE_TYPES.PrivateIdentifier) return undefined;
  const collections = possibleTypes(types.typeOf(right));
  const method = methodOf(collections);
  if (!method || isKeyOfLoop(types, left)) return undefined;
  const keys = possibleTypes(types.typeOf(left));
  const isProperty = (key: Type): boolean =>
    key.kind === 'templateLiteral' ||
    (typeof key.value === 'string' && namesProperty(key.value, collections));
  const isElement = (key: Type): boolean => primitiveOf(key) === 'string' && !isProperty(key);
  return keys.length > 0 && keys.every(isElement) ? method : undefined;
}

function methodOf(collections: readonly Type[]): 'has' | 'includes' | undefined {
  // An array with a brand or a subclass can have properties worth asking for.
  const isPlain = (type: Type): boolean => type.kind === 'object' && !type.hasTrait('Class');
  if (collections.length === 0 || !collections.every(isPlain)) return undefined;
  if (collections.every(isArrayOrTuple)) return 'includes';
  const isKeyed = (type: Type): boolean =>
    type.symbol?.isBuiltIn === true && extendsBuiltIn(type, KEYED_COLLECTIONS);
  return collections.every(isKeyed) ? 'has' : undefined;
}

/** `'0' in list` asks for an index, and `'raw' in strings` for a property that the type lacks. */
function namesProperty(key: string, collections: readonly Type[]): boolean {
  return /^(\d+|raw|index|groups|_.*)$/.test(key) || collections.some((each) => each.property(key));
}

/** The variable of a `for…in` holds an index as a string. */
function isKeyOfLoop({ sourceCode }: Types, key: TSESTree.Node): boolean {
  const statement =
    key.type === AST_NODE_TYPES.Identifier
      ? variableOf(sourceCode, key)?.defs[0]?.parent
      : undefined;
  return statement?.parent.type === AST_NODE_TYPES.ForInStatement;
}
