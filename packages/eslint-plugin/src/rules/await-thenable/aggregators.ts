import {
  canHoldThenable,
  isNothingToAwait,
  isPromiseConstructor,
  isVoidLike,
  iteratedTypes,
  passedValuesOf,
  possibleTypes,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { calledMethodOf, isFunctionNode, returnedExpressionsOf } from '@veritype/type-utils/syntax';

const AGGREGATORS = new Set(['all', 'allSettled', 'any', 'race']);

export interface PlainInput {
  readonly messageId: 'plainElement' | 'plainElements';
  readonly node: TSESTree.Node;
  readonly method: string;
  readonly type: Type;
}

/** What a call of `Promise.all` or one of its kin is given that is no promise. */
export function plainInputsOf(
  types: Types,
  call: TSESTree.CallExpression,
  allowMixed: boolean,
): PlainInput[] {
  const called = calledMethodOf(types.sourceCode, call);
  if (!called || !AGGREGATORS.has(called.name)) return [];
  if (!possibleTypes(types.typeOf(called.receiver)).some(isPromiseConstructor)) return [];
  const [input] = passedValuesOf(types, call);
  if (!input) return [];

  const method = called.name;
  const isPlain = (element: Type): boolean => !canHoldThenable(types.checker, element);
  const { node } = input;
  if (node.type !== AST_NODE_TYPES.ArrayExpression) {
    const type = input.spreadType ?? types.typeOf(node);
    const elements = mapsToCallbackResults(types, node) ? [] : elementsOf(type);
    const isReported = elements.some(isPlain) && (!allowMixed || elements.every(isPlain));
    return isReported ? [{ messageId: 'plainElements', node, method, type }] : [];
  }

  const written = node.elements.filter((element) => element !== null);
  const plain = written.flatMap((element): PlainInput[] => {
    if (element.type !== AST_NODE_TYPES.SpreadElement) {
      if (!isNothingToAwait(types, element)) return [];
      return [{ messageId: 'plainElement', node: element, method, type: types.typeOf(element) }];
    }
    const type = types.typeOf(element.argument);
    const elements = mapsToCallbackResults(types, element.argument) ? [] : elementsOf(type);
    const isReported = elements.length > 0 && elements.every(isPlain);
    return isReported ? [{ messageId: 'plainElements', node: element, method, type }] : [];
  });
  return allowMixed && plain.length < written.length ? [] : plain;
}

function elementsOf(iterable: Type): Type[] {
  return iteratedTypes(iterable)
    .flatMap(possibleTypes)
    .filter(({ kind }) => kind !== 'never');
}

/** `listeners.map((listener) => listener())` is a `void[]`, and may still hold promises. */
function mapsToCallbackResults(types: Types, list: TSESTree.Node): boolean {
  const mapper = list.type === AST_NODE_TYPES.CallExpression ? list.arguments.at(-1) : undefined;
  if (!mapper || !isFunctionNode(mapper)) return false;
  return returnedExpressionsOf(types.sourceCode, mapper).some(
    (result) => isVoidLike(types.typeOf(result)) && !isNothingToAwait(types, result),
  );
}
