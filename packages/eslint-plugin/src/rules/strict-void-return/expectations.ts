import {
  expectedTypesOf,
  inheritedTypesOf,
  parameterTypesMetBy,
  passedValuesOf,
  possibleCallSignatures,
  possibleTypes,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

type Member = TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

/** Whether the place of a value expects a function that returns `void`, and no other function. */
export function expectsVoidFunction(types: Types, value: TSESTree.Expression): boolean {
  const { parent } = value;
  if (
    parent.type === AST_NODE_TYPES.CallExpression ||
    parent.type === AST_NODE_TYPES.NewExpression
  ) {
    return areVoid(resultsTakenBy(types, parent, value));
  }
  if (parent.parent?.type === AST_NODE_TYPES.ClassBody) {
    const inherited = inheritedTypesOf(types, parent as Member);
    if (inherited.some((each) => areVoid(resultsOf([each])))) return true;
  }
  return areVoid(resultsOf(expectedTypesOf(types, value)));
}

function resultsOf(functions: readonly Type[]): Type[] {
  return functions.flatMap(possibleCallSignatures).map(({ returnType }) => returnType);
}

function areVoid(results: readonly Type[]): boolean {
  return results.length > 0 && results.every(({ kind }) => kind === 'void');
}

/**
 * The compiler picks the first overload that fits, and `() => void` fits every function. So each
 * overload has a say, unless it returns `any` and so says nothing.
 */
function resultsTakenBy(
  types: Types,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  argument: TSESTree.Expression,
): Type[] {
  const passed = passedValuesOf(types, call).find(({ node }) => node === argument);
  if (!passed) return [];
  const overloads = possibleTypes(types.typeOf(call.callee)).flatMap((callee) =>
    call.type === AST_NODE_TYPES.NewExpression ? callee.constructSignatures : callee.callSignatures,
  );
  return resultsOf(overloads.flatMap((each) => parameterTypesMetBy(each, passed)))
    .flatMap((result) =>
      result.kind === 'typeParameter' ? resultsOf(expectedTypesOf(types, argument)) : result,
    )
    .filter(({ kind }) => kind !== 'any');
}
