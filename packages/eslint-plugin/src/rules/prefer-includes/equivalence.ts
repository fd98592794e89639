import {
  holdsOnly,
  isNullishType,
  isTopType,
  numberIndexTypeOf,
  possibleTypes,
  primitiveOf,
  stringCertainty,
  type Type,
  type Types,
  type TypeSymbol,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

function presentTypesOf(types: Types, node: TSESTree.Node): Type[] {
  return possibleTypes(types.typeOf(node)).filter((each) => !isNullishType(each));
}

/** Whether the receiver has an `includes` that takes what its `indexOf` takes. */
export function hasMatchingIncludes(types: Types, receiver: TSESTree.Node): boolean {
  const present = presentTypesOf(types, receiver);
  return (
    present.length > 0 &&
    present.every((each) => {
      const [indexOf, includes] = [each.property('indexOf'), each.property('includes')];
      if (!indexOf || !includes) return false;
      if (indexOf.isBuiltIn && includes.isBuiltIn) return true;
      const offered = parameterListsOf(includes);
      return parameterListsOf(indexOf).every((list) => offered.includes(list));
    })
  );
}

function parameterListsOf({ declarations }: TypeSymbol): string[] {
  return declarations.map((each) =>
    each
      .children('parameters')
      .map(({ text }) => text)
      .join(),
  );
}

/** How `includes` may answer otherwise than `indexOf`, as the end of a sentence. */
export function differenceOfIncludes(
  types: Types,
  receiver: TSESTree.Node,
  sought: TSESTree.Node | undefined,
): string | undefined {
  const present = presentTypesOf(types, receiver);
  const isBuiltIn = present.every(
    (each) => each.property('includes')?.isBuiltIn && each.property('indexOf')?.isBuiltIn,
  );
  if (!isBuiltIn) return 'this type implements by itself';
  if (!sought || sought.type === AST_NODE_TYPES.SpreadElement) return 'also finds `NaN`';

  const lists = present.filter((each) => primitiveOf(each) !== 'string');
  if (lists.length < present.length && stringCertainty(types, sought) === 'never') {
    return 'throws if it is given a regular expression';
  }
  const isNeverNaN = possibleTypes(types.typeOf(sought)).every((each) => !mayBeNaN(each));
  if (!isNeverNaN && lists.some(mayHoldNaN)) return 'also finds `NaN`';
  const isPresent = (type: Type): boolean => !isTopType(type) && primitiveOf(type) !== 'undefined';
  return lists.some(mayHaveHoles) && !holdsOnly(types, sought, isPresent)
    ? 'also takes a hole in the array for `undefined`'
    : undefined;
}

function mayBeNaN(type: Type): boolean {
  if (primitiveOf(type) === 'number') return type.value === undefined && !type.isEnum;
  // `{}` and `Object` admit numbers.
  return (
    isTopType(type) ||
    (type.kind === 'object' && (type.properties.length === 0 || type.symbol?.name === 'Object'))
  );
}

function isIntegerArray({ symbol }: Type): boolean {
  return /^(?:Big)?(?:Int|Uint)\d/.test(symbol?.name ?? '');
}

function mayHoldNaN(list: Type): boolean {
  if (isIntegerArray(list)) return false;
  const element = numberIndexTypeOf(list);
  return !element || possibleTypes(element).some(mayBeNaN);
}

function mayHaveHoles(list: Type): boolean {
  return !isIntegerArray(list) && !/^Float\d/.test(list.symbol?.name ?? '');
}
