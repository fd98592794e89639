import {
  anyFlowsInto,
  findAnyFlow,
  getTypes,
  isTopType,
  type Type,
  whyNotAssignable,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { isAssignableOnceStored } from './once-stored';

type Assertion = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

const messages = {
  fromAny:
    'Nothing checks that this `{{source}}` is a `{{target}}`: `any` passes for every type. Validate the value, or narrow it with a type guard.',
  toAny:
    'Asserting `{{source}}` to be `{{target}}` turns type checking off for what is `any`. Keep the type, or use `unknown`.',
  unresolved:
    'This assertion cannot be checked: the type of `{{text}}` does not resolve. Fix the compiler error behind it.',
  toFreeParameter:
    'The caller can choose any type for `{{target}}`, which this `{{source}}` need not be. Take a `{{target}}` from the caller, or use `{{source}}` as the type.',
  toConstrainedParameter:
    'This `{{source}}` meets the constraint of `{{target}}`, but the caller can choose a `{{target}}` that is narrower than `{{constraint}}`. Take a `{{target}}` from the caller, or use `{{constraint}}` as the type.',
  narrows:
    'Not every `{{source}}` is a `{{target}}`.{{detail}} Check the value with a type guard instead.',
};

export default createRule({
  name: 'no-unsafe-type-assertion',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow type assertions that claim more than the compiler can prove',
      requiresTypeChecking: true,
    },
    schema: [],
    messages,
  },
  create(context) {
    const types = getTypes(context);

    function check(node: Assertion): void {
      const { expression, typeAnnotation } = node;
      if (isAlwaysSafe(typeAnnotation)) return;
      const source = types.typeOf(expression);
      const target = types.typeOf(typeAnnotation);
      if (source === target || target.kind === 'unknown') return;
      const report = (
        messageId: keyof typeof messages,
        data: Record<string, string> = {},
      ): void => {
        const names = { source: source.text, target: target.text };
        context.report({ node, messageId, data: { ...names, ...data } });
      };

      if (source.kind === 'any' && target.kind === 'any') return;
      if (source.isError || target.isError) {
        const text = excerpt(context.sourceCode, source.isError ? expression : typeAnnotation);
        report('unresolved', { text });
      } else if (findAnyFlow(types, expression, target)) {
        report('fromAny');
      } else if (target.kind === 'any' || anyFlowsInto(target, source)) {
        report('toAny');
      } else if (!isAssignableOnceStored(source, target)) {
        const constraint = target.declaredConstraint;
        if (target.kind === 'typeParameter' && (!constraint || isTopType(constraint))) {
          report('toFreeParameter');
        } else if (constraint && isAssignableOnceStored(source, constraint)) {
          report('toConstrainedParameter', { constraint: constraint.text });
        } else {
          report('narrows', { detail: failingMember(source, target) });
        }
      }
    }

    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});

/** `as const` and `as unknown`. */
function isAlwaysSafe(annotation: TSESTree.TypeNode): boolean {
  if (annotation.type === AST_NODE_TYPES.TSUnknownKeyword) return true;
  return (
    annotation.type === AST_NODE_TYPES.TSTypeReference &&
    annotation.typeName.type === AST_NODE_TYPES.Identifier &&
    annotation.typeName.name === 'const'
  );
}

/** The reason, where it says more than the two types do. */
function failingMember(source: Type, target: Type): string {
  const mismatch = whyNotAssignable(source, target);
  const saysMore = mismatch && (mismatch.path.length > 0 || mismatch.reason !== 'incompatible');
  return saysMore ? ` ${mismatch.message}` : '';
}
