import {
  basisOf,
  getTypes,
  isNullishType,
  possibleValues,
  primitiveOf,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  abbreviate,
  areFalsyResultsAlike,
  excerpt,
  isEqualityTest,
  operandText,
  Precedence,
  precedenceOf,
  replaceExpression,
  type Replacement,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import {
  requireStrictNullChecks,
  runWithoutStrictNullChecksSchema,
  strictNullChecksMessage,
} from '../../strict-null-checks';
import { mayRelyOnNarrowing } from './narrowing';

type Options = [
  {
    allowComparingNullableBooleansToFalse?: boolean;
    allowComparingNullableBooleansToTrue?: boolean;
    allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing?: boolean;
  },
];

type MessageId = 'noStrictNullCheck' | 'nullable' | 'plain' | 'removeComparison';

/** A comparison with a literal, together with a `!` around it. */
interface Comparison {
  readonly whole: TSESTree.Node;
  readonly operand: TSESTree.Expression;
  readonly literal: boolean;
  /** Whether the whole is true when the operand equals the literal. */
  readonly isEquality: boolean;
}

interface Rewrite extends Replacement {
  readonly isSafe: boolean;
}

export default createRule<Options, MessageId>({
  name: 'no-unnecessary-boolean-literal-compare',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow comparing a boolean with `true` or `false`',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowComparingNullableBooleansToFalse: {
            type: 'boolean',
            description: 'Allow comparing a boolean that may be nullish with `false`.',
          },
          allowComparingNullableBooleansToTrue: {
            type: 'boolean',
            description: 'Allow comparing a boolean that may be nullish with `true`.',
          },
          ...runWithoutStrictNullChecksSchema,
        },
      },
    ],
    defaultOptions: [
      {
        allowComparingNullableBooleansToFalse: true,
        allowComparingNullableBooleansToTrue: true,
        allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: false,
      },
    ],
    messages: {
      ...strictNullChecksMessage,
      plain: '`{{operand}}` is a boolean already: {{because}}. Write `{{replacement}}`.',
      nullable:
        '`{{operand}}` is a boolean or nullish, and needs no comparison with `{{literal}}`: {{because}}. Write `{{replacement}}`.',
      removeComparison: 'Remove the comparison.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const runAnyway = options.allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing;
    if (!requireStrictNullChecks(context, runAnyway)) return {};

    function rewritePlain({ whole, operand, literal, isEquality }: Comparison): Rewrite {
      if (literal !== isEquality) return { ...negation(operand), isSafe: true };
      // `let done = yes` would get the type `true`, where the comparison gave it `boolean`.
      const isSafe = !infersMutableType(whole) || types.typeOf(operand).isBoolean;
      return { text: sourceCode.getText(operand), precedence: precedenceOf(operand), isSafe };
    }

    function rewriteNullable(comparison: Comparison): Rewrite {
      const { whole, operand, literal, isEquality } = comparison;
      if (literal && (!isEquality || areFalsyResultsAlike(whole))) return rewritePlain(comparison);
      // The compiler narrows by `a` and by `!!a`, but not by `a ?? false`.
      const losesNarrowing = mayRelyOnNarrowing(types, whole, operand);
      if (literal && losesNarrowing) {
        return { text: `!${negation(operand).text}`, precedence: Precedence.Unary, isSafe: true };
      }
      const text = `${operandText(sourceCode, operand, Precedence.BitwiseOr)} ?? ${String(!literal)}`;
      return literal === isEquality
        ? { text, precedence: Precedence.Coalesce, isSafe: !losesNarrowing }
        : { text: `!(${text})`, precedence: Precedence.Unary, isSafe: !losesNarrowing };
    }

    function negation(operand: TSESTree.Node): Replacement {
      const text = `!${operandText(sourceCode, operand, Precedence.Unary)}`;
      return { text, precedence: Precedence.Unary };
    }

    return {
      BinaryExpression(node) {
        const comparison = comparisonOf(node);
        if (!comparison) return;
        const { whole, operand, literal } = comparison;
        const alternatives = possibleValues(types, operand).types;
        const present = alternatives.filter((each) => !isNullishType(each));
        if (present.length === 0 || present.some((each) => primitiveOf(each) !== 'boolean')) return;
        const isNullable = present.length < alternatives.length;
        const allowsNullable = literal
          ? options.allowComparingNullableBooleansToTrue
          : options.allowComparingNullableBooleansToFalse;
        if (isNullable && allowsNullable) return;

        const rewrite = isNullable ? rewriteNullable(comparison) : rewritePlain(comparison);
        const fix: TSESLint.ReportFixFunction | undefined = wouldLoseComments(sourceCode, whole, [
          operand,
        ])
          ? undefined
          : (fixer) => replaceExpression(fixer, sourceCode, whole, rewrite);
        // Without `strictNullChecks`, any boolean may be nullish.
        const isAutofix = rewrite.isSafe && types.settings.strictNullChecks;
        context.report({
          node,
          messageId: isNullable ? 'nullable' : 'plain',
          data: {
            operand: excerpt(sourceCode, operand),
            because: basisOf(types, operand).grounds,
            literal: String(literal),
            replacement: abbreviate(rewrite.text),
          },
          fix: isAutofix ? fix : undefined,
          suggest: fix && !isAutofix ? [{ messageId: 'removeComparison', fix }] : [],
        });
      },
    };
  },
});

function comparisonOf(node: TSESTree.BinaryExpression): Comparison | undefined {
  if (!isEqualityTest(node)) return undefined;
  const { parent } = node;
  const isNegated = parent.type === AST_NODE_TYPES.UnaryExpression && parent.operator === '!';
  for (const [operand, other] of [
    [node.left, node.right],
    [node.right, node.left],
  ] as const) {
    if (other.type !== AST_NODE_TYPES.Literal || typeof other.value !== 'boolean') continue;
    const isEquality = node.operator.startsWith('=') !== isNegated;
    return { whole: isNegated ? parent : node, operand, literal: other.value, isEquality };
  }
  return undefined;
}

function infersMutableType({ parent }: TSESTree.Node): boolean {
  switch (parent?.type) {
    case AST_NODE_TYPES.VariableDeclarator:
      return parent.parent.kind !== 'const' && !parent.id.typeAnnotation;
    case AST_NODE_TYPES.PropertyDefinition:
      return !parent.typeAnnotation;
    default:
      return (
        parent?.type === AST_NODE_TYPES.Property || parent?.type === AST_NODE_TYPES.ArrayExpression
      );
  }
}
