import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { isGlobal } from './names';

type SourceCode = Readonly<TSESLint.SourceCode>;

/**
 * The nullish values that a test tells from all others.
 *
 * @example
 * const looseEquality: NullishValues = { null: true, undefined: true };
 */
export interface NullishValues {
  readonly null: boolean;
  readonly undefined: boolean;
}

/** `a == null`, `undefined !== a`, `typeof a === 'undefined'` and the like. */
export interface NullishComparison {
  readonly subject: TSESTree.Expression;
  readonly finds: NullishValues;
  /** Whether it is true, rather than false, for the values that it finds. */
  readonly isEquality: boolean;
  readonly usesTypeof: boolean;
}

/**
 * Whether the node compares with `===`, `!==`, `==` or `!=`.
 *
 * @example
 * const isStrict = isEqualityTest(node) && node.operator.length === 3;
 */
export function isEqualityTest(node: TSESTree.Node): node is TSESTree.SymmetricBinaryExpression & {
  operator: '!=' | '!==' | '==' | '===';
} {
  return node.type === AST_NODE_TYPES.BinaryExpression && /^[!=]==?$/.test(node.operator);
}

/** Whether the node is the global `undefined`, or `void 0`. */
function spellsUndefined(sourceCode: SourceCode, node: TSESTree.Node): boolean {
  return node.type === AST_NODE_TYPES.UnaryExpression
    ? node.operator === 'void' && node.argument.type === AST_NODE_TYPES.Literal
    : isGlobal(sourceCode, node, 'undefined');
}

/**
 * The parts of a test for `null` or `undefined`, however it is spelled.
 *
 * @example
 * nullishComparisonOf(sourceCode, node)?.subject; // `a` in `typeof a === 'undefined'`
 */
export function nullishComparisonOf(
  sourceCode: SourceCode,
  node: TSESTree.Node,
): NullishComparison | undefined {
  if (!isEqualityTest(node)) return undefined;
  const isEquality = node.operator.startsWith('=');
  const isLoose = node.operator.length === 2;
  for (const [subject, value] of [
    [node.left, node.right],
    [node.right, node.left],
  ] as const) {
    const isNull = value.type === AST_NODE_TYPES.Literal && value.raw === 'null';
    if (isNull || spellsUndefined(sourceCode, value)) {
      const finds = { null: isLoose || isNull, undefined: isLoose || !isNull };
      return { subject, finds, isEquality, usesTypeof: false };
    }
    if (
      value.type === AST_NODE_TYPES.Literal &&
      value.value === 'undefined' &&
      subject.type === AST_NODE_TYPES.UnaryExpression &&
      subject.operator === 'typeof'
    ) {
      const finds = { null: false, undefined: true };
      return { subject: subject.argument, finds, isEquality, usesTypeof: true };
    }
  }
  return undefined;
}

/**
 * The nullish values that at least one of two tests finds.
 *
 * @example
 * eitherOf({ null: true, undefined: false }, { null: false, undefined: true });
 */
export function eitherOf(a: NullishValues, b: NullishValues): NullishValues {
  return { null: a.null || b.null, undefined: a.undefined || b.undefined };
}
