import {
  arrayPredicateOf,
  getTypes,
  guardedArgumentOf,
  isTopType,
  possibleTypes,
  possibleValues,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type JSONSchema, type TSESTree } from '@veritype/type-utils/eslint';
import { areFalsyResultsAlike, excerpt, isFunctionNode } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import {
  requireStrictNullChecks,
  runWithoutStrictNullChecksSchema,
  strictNullChecksMessage,
} from '../../strict-null-checks';
import { type Allowances, type ConditionKind, forbiddenKindOf } from './condition-kind';
import { booleanReturnType, explicitTests } from './suggestions';

type Options = [Allowances & { allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing?: boolean }];

type MessageId =
  ConditionKind | 'asyncPredicate' | 'declareBoolean' | 'noStrictNullCheck' | 'write';

function allowing(values: string): JSONSchema.JSONSchema4 {
  return { type: 'boolean', description: `Allow ${values} as a condition.` };
}

export default createRule<Options, MessageId>({
  name: 'strict-boolean-expressions',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow conditions whose type makes their truthiness ambiguous or constant',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowAny: allowing('`any`, `unknown` and an unconstrained type parameter'),
          allowEnum: allowing('an enum'),
          allowNullableBoolean: allowing('a boolean that may be nullish'),
          allowNullableEnum: allowing('an enum that may be nullish'),
          allowNullableNumber: allowing('a number or a bigint that may be nullish'),
          allowNullableObject: allowing('an object, a function or a symbol that may be nullish'),
          allowNullableString: allowing('a string that may be nullish'),
          allowNumber: allowing('a number or a bigint, or a nullable one that cannot be zero,'),
          ...runWithoutStrictNullChecksSchema,
          allowString: allowing('a string, or a nullable one that cannot be empty,'),
        },
      },
    ],
    defaultOptions: [
      {
        allowAny: false,
        allowEnum: false,
        allowNullableBoolean: false,
        allowNullableEnum: false,
        allowNullableNumber: false,
        allowNullableObject: true,
        allowNullableString: false,
        allowNumber: true,
        allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: false,
        allowString: true,
      },
    ],
    messages: {
      ...strictNullChecksMessage,
      any: '{{value}} can be anything: its type is `{{type}}`. Compare it, or convert it with `Boolean`.',
      enum: '{{value}} is an enum, `{{type}}`, whose truthiness depends on how its members are valued. Compare it with a member.',
      mixed:
        '{{value}} has the type `{{type}}`, whose values are falsy for different reasons. Test for the one that you mean.',
      nullableBoolean:
        '{{value}} is falsy both when nullish and when `false`: {{because}}. Say what a nullish value counts as.',
      nullableEnum:
        "{{value}} is falsy both when nullish and for a member valued `0` or `''`: {{because}}. Test for the one that you mean.",
      nullableNumber:
        '{{value}} is falsy both when nullish and when zero or `NaN`: {{because}}. Test for the one that you mean.',
      nullableObject: '{{value}} is tested for being there: {{because}}. Compare it with `null`.',
      nullableString:
        '{{value}} is falsy both when nullish and when empty: {{because}}. Test for the one that you mean.',
      nullish: '{{value}} is always falsy: its type is `{{type}}`. Remove the test, or correct it.',
      number:
        '{{value}} is falsy when zero or `NaN`: its type is `{{type}}`. Test for the one that you mean.',
      object: '{{value}} is always truthy: its type is `{{type}}`. Remove the test, or correct it.',
      string:
        '{{value}} is tested for being empty: its type is `{{type}}`. Say so with a comparison.',
      asyncPredicate:
        'An `async` predicate returns a promise, which is always truthy. Await the answers first, then test them.',
      declareBoolean: 'Declare that it returns `boolean`.',
      write: 'Write `{{replacement}}`.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const { checker } = types;
    const runAnyway = options.allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing;
    if (!requireStrictNullChecks(context, runAnyway)) return {};

    /** A value passes if its type does, or if it does once it is seen that it may be missing. */
    function verdictOn(node: TSESTree.Node) {
      const type = types.typeOf(node);
      const byType = forbiddenKindOf(checker, possibleTypes(type), options);
      if (!byType) return undefined;
      const { types: alternatives, doubt } = possibleValues(types, node);
      const kind = doubt === undefined ? byType : forbiddenKindOf(checker, alternatives, options);
      const data = { type: type.text, because: doubt ?? `its type is \`${type.text}\`` };
      return kind && { kind, data };
    }

    function checkValue(node: TSESTree.Node): void {
      // The left side has its own check, as that of any `&&` and `||`.
      let last = node;
      while (last.type === AST_NODE_TYPES.LogicalExpression && last.operator !== '??') {
        last = last.right;
      }
      const verdict = verdictOn(last);
      if (!verdict) return;
      context.report({
        node: last,
        messageId: verdict.kind,
        data: { ...verdict.data, value: `\`${excerpt(sourceCode, last)}\`` },
        suggest: isAlsoTheResult(last) ? [] : explicitTests(types, last, verdict.kind),
      });
    }

    function checkPredicate(predicate: TSESTree.Node): void {
      const literal = isFunctionNode(predicate) ? predicate : undefined;
      if (literal?.async) {
        context.report({ node: predicate, messageId: 'asyncPredicate' });
        return;
      }
      const body = literal?.expression && !literal.returnType ? literal.body : undefined;
      const verdict = body ? verdictOn(body) : verdictOnResultOf(predicate);
      if (!verdict) return;
      context.report({
        node: predicate,
        messageId: verdict.kind,
        data: { ...verdict.data, value: 'The result of this predicate' },
        suggest: [
          ...(body ? explicitTests(types, body, verdict.kind) : []),
          ...(literal ? booleanReturnType(types, literal) : []),
        ],
      });
    }

    function verdictOnResultOf(predicate: TSESTree.Node): ReturnType<typeof verdictOn> {
      const results = possibleTypes(types.typeOf(predicate)).flatMap((each) =>
        isTopType(each) ? [each] : each.callSignatures.map(({ returnType }) => returnType),
      );
      const kind = forbiddenKindOf(checker, results.flatMap(possibleTypes), options);
      if (!kind) return undefined;
      const type = [...new Set(results.map(({ text }) => text))].sort().join(' | ');
      return { kind, data: { type, because: `its type is \`${type}\`` } };
    }

    function checkTest({ test }: { test: TSESTree.Node | null }): void {
      if (test) checkValue(test);
    }

    return {
      ConditionalExpression: checkTest,
      DoWhileStatement: checkTest,
      ForStatement: checkTest,
      IfStatement: checkTest,
      WhileStatement: checkTest,
      LogicalExpression({ left, operator }) {
        if (operator !== '??') checkValue(left);
      },
      UnaryExpression({ argument, operator }) {
        if (operator === '!') checkValue(argument);
      },
      CallExpression(node) {
        const predicate = arrayPredicateOf(types, node);
        if (predicate) checkPredicate(predicate);
        // An assertion returns nothing, so a call whose result is used is none.
        const canAssert =
          node.parent.type === AST_NODE_TYPES.ExpressionStatement ||
          node.parent.type === AST_NODE_TYPES.SequenceExpression ||
          node.parent.type === AST_NODE_TYPES.ArrowFunctionExpression;
        const guarded = canAssert && guardedArgumentOf(types, node);
        if (guarded && guarded.predicate.asserts && !guarded.predicate.type)
          checkValue(guarded.argument);
      },
    };
  },
});

/** In `const shown = name || 'none'`, a test in place of `name` would become the result. */
function isAlsoTheResult(operand: TSESTree.Node): boolean {
  let canBeResult = false;
  let whole = operand;
  for (; whole.parent?.type === AST_NODE_TYPES.LogicalExpression; whole = whole.parent) {
    if (whole.parent.left !== whole) continue;
    if (whole.parent.operator === '&&') return false;
    canBeResult = true;
  }
  return canBeResult && !areFalsyResultsAlike(whole);
}
