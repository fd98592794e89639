import {
  extendsBuiltIn,
  isArrayOrTuple,
  possibleTypes,
  type Type,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  enclosingFunction,
  operandText,
  Precedence,
  replaceExpression,
  type Replacement,
} from '@veritype/type-utils/syntax';

import type { MessageId } from './messages';

export interface LikelyMistake {
  readonly messageId: MessageId;
  readonly data?: Readonly<Record<string, string>>;
  readonly suggest: TSESLint.ReportSuggestionArray<MessageId>;
}

const COLLECTIONS = [
  {
    collection: 'array',
    size: 'length',
    fits: (type: Type) => isArrayOrTuple(type) && !type.tuple,
  },
  {
    collection: 'map',
    size: 'size',
    fits: (type: Type) => extendsBuiltIn(type, ['Map', 'ReadonlyMap']),
  },
  {
    collection: 'set',
    size: 'size',
    fits: (type: Type) => extendsBuiltIn(type, ['Set', 'ReadonlySet']),
  },
];

/** What the author probably meant to test, when an object is always truthy. */
export function likelyMistake(types: Types, node: TSESTree.Node): LikelyMistake | undefined {
  const { sourceCode } = types;
  const alternatives = possibleTypes(types.typeOf(node));
  const suggestion = (messageId: MessageId, replacement: Replacement): LikelyMistake['suggest'] =>
    canBeRewritten(node)
      ? [{ messageId, fix: (fixer) => replaceExpression(fixer, sourceCode, node, replacement) }]
      : [];
  const asObject = operandText(sourceCode, node, Precedence.Member);

  if (alternatives.every((type) => extendsBuiltIn(type, ['Promise', 'PromiseLike']))) {
    const text = `await ${operandText(sourceCode, node, Precedence.Unary)}`;
    const canAwait = enclosingFunction(node)?.async ?? false;
    const suggest = canAwait ? suggestion('addAwait', { text, precedence: Precedence.Unary }) : [];
    return { messageId: 'truthyPromise', suggest };
  }
  if (alternatives.every((type) => type.callSignatures.length > 0)) {
    const givesAnAnswer = alternatives.every(({ callSignatures }) =>
      callSignatures.some(
        ({ parameters, returnType }) => parameters.length === 0 && returnType.kind !== 'void',
      ),
    );
    if (!givesAnAnswer) return undefined;
    const call = { text: `${asObject}()`, precedence: Precedence.Member };
    return { messageId: 'truthyFunction', suggest: suggestion('callFunction', call) };
  }
  const match = COLLECTIONS.find(({ fits }) => alternatives.every(fits));
  if (!match) return undefined;
  const { collection, size } = match;
  const test = { text: `${asObject}.${size} > 0`, precedence: Precedence.Relational };
  return {
    messageId: 'truthyCollection',
    data: { collection, size },
    suggest: suggestion('checkSize', test),
  };
}

/** The left of `||` or of an assignment is also a value, for which a test is no substitute. */
function canBeRewritten({ parent }: TSESTree.Node): boolean {
  if (parent?.type === AST_NODE_TYPES.AssignmentExpression) return false;
  return parent?.type !== AST_NODE_TYPES.LogicalExpression || parent.operator === '&&';
}
