import { getTypes, isNullishType, possibleValues } from '@veritype/type-utils';
import { AST_NODE_TYPES, type JSONSchema, type TSESTree } from '@veritype/type-utils/eslint';
import {
  abbreviate,
  excerpt,
  operandText,
  Precedence,
  replaceExpression,
  staticKeyOf,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { keepsBehaviour, keepsResult } from './fix-safety';
import { guardedChainsIn } from './guarded-chain';
import { optionalChainText, rewriteChain } from './rewrite';

const CHECKED_TYPES = {
  checkAny: 'any',
  checkBigInt: 'bigint',
  checkBoolean: 'boolean',
  checkNumber: 'number',
  checkString: 'string',
  checkUnknown: 'unknown',
} as const;

type CheckOption = keyof typeof CHECKED_TYPES;

type Options = [
  Partial<Record<CheckOption, boolean>> & {
    allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing?: boolean;
    requireNullish?: boolean;
  },
];

const checkOptions = Object.entries(CHECKED_TYPES).map(
  ([option, type]): [string, JSONSchema.JSONSchema4] => [
    option,
    { type: 'boolean', description: `Take a truthiness test of \`${type}\` as a guard.` },
  ],
);

export default createRule<Options, 'emptyObject' | 'guards' | 'useOptionalChain'>({
  name: 'prefer-optional-chain',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce `?.` over a chain of guards, and over a fallback to an empty object',
      preset: 'stylistic',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: {
            type: 'boolean',
            description: 'Apply the suggestions for chains of guards as autofixes.',
          },
          ...Object.fromEntries(checkOptions),
          requireNullish: {
            type: 'boolean',
            description: 'Report only where a guarded value can be `null` or `undefined`.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing: false,
        checkAny: true,
        checkBigInt: true,
        checkBoolean: true,
        checkNumber: true,
        checkString: true,
        checkUnknown: true,
        requireNullish: false,
      },
    ],
    messages: {
      guards: '`{{guarded}}` is tested only to read from it. Write `{{chain}}`.',
      emptyObject: '`{}` stands in for `{{guarded}}` only to be read from. Use `?.` instead.',
      useOptionalChain: 'Use an optional chain.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const unchecked = new Set(
      Object.entries(CHECKED_TYPES).flatMap(([option, type]) =>
        options[option as CheckOption] ? [] : [type],
      ),
    );

    function isNullishEnough(node: TSESTree.Node): boolean {
      return !options.requireNullish || possibleValues(types, node).types.some(isNullishType);
    }

    function checkGuards(node: TSESTree.LogicalExpression): void {
      const { operator, parent } = node;
      const isPart =
        parent.type === AST_NODE_TYPES.LogicalExpression && parent.operator === operator;
      if (operator === '??' || isPart) return;
      for (const chain of guardedChainsIn(types, node, operator, unchecked)) {
        const { guards, last } = chain;
        if (!guards.some(({ subject }) => isNullishEnough(subject))) continue;
        const fix = rewriteChain(sourceCode, node, chain);
        const isAutofix =
          options.allowPotentiallyUnsafeFixesThatModifyTheReturnTypeIKnowWhatImDoing === true ||
          (keepsBehaviour(types, chain) && keepsResult(types, node, chain));
        context.report({
          loc: { start: guards[0].node.loc.start, end: last.node.loc.end },
          messageId: 'guards',
          data: {
            guarded: excerpt(sourceCode, guards[0].subject),
            chain: abbreviate(optionalChainText(sourceCode, chain)),
          },
          fix: isAutofix ? fix : undefined,
          suggest: fix && !isAutofix ? [{ messageId: 'useOptionalChain', fix }] : [],
        });
      }
    }

    function checkEmptyObject(node: TSESTree.LogicalExpression): void {
      const { left, operator, parent: access, right } = node;
      if (
        operator === '&&' ||
        right.type !== AST_NODE_TYPES.ObjectExpression ||
        right.properties.length > 0 ||
        access.type !== AST_NODE_TYPES.MemberExpression ||
        access.object !== node ||
        access.optional ||
        (staticKeyOf(access) ?? '') in Object.prototype ||
        !canBeOptional(access) ||
        !isNullishEnough(left)
      ) {
        return;
      }
      const object =
        left.type === AST_NODE_TYPES.ChainExpression
          ? sourceCode.getText(left)
          : operandText(sourceCode, left, Precedence.Member);
      const key = sourceCode.getText(access.property);
      const text = `${object}?.${access.computed ? `[${key}]` : key}`;
      context.report({
        node: access,
        messageId: 'emptyObject',
        data: { guarded: excerpt(sourceCode, left) },
        suggest: wouldLoseComments(sourceCode, access, [left, access.property])
          ? []
          : [
              {
                messageId: 'useOptionalChain',
                fix: (fixer) =>
                  replaceExpression(fixer, sourceCode, access, {
                    text,
                    precedence: Precedence.Member,
                  }),
              },
            ],
      });
    }

    return {
      LogicalExpression(node) {
        checkEmptyObject(node);
        checkGuards(node);
      },
    };
  },
});

/** An optional chain cannot be assigned to, or be the tag of a template. */
function canBeOptional(access: TSESTree.MemberExpression): boolean {
  let whole: TSESTree.Node = access;
  while (whole.parent.type === AST_NODE_TYPES.MemberExpression && whole.parent.object === whole) {
    whole = whole.parent;
  }
  const { parent } = whole;
  return !(
    (parent.type === AST_NODE_TYPES.AssignmentExpression && parent.left === whole) ||
    parent.type === AST_NODE_TYPES.UpdateExpression ||
    parent.type === AST_NODE_TYPES.TaggedTemplateExpression
  );
}
