import { basisOf, getTypes, mayBeMissing } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, hasCommentsInRange, isFunctionNode, isGlobal } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import {
  requireStrictNullChecks,
  runWithoutStrictNullChecksSchema,
  strictNullChecksMessage,
} from '../../strict-null-checks';
import { definedTypesOf } from './supplied-value';

type Options = [{ allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing?: boolean }];

type MessageId =
  | 'makeOptional'
  | 'neverUsed'
  | 'noStrictNullCheck'
  | 'preferOptional'
  | 'removeDefault'
  | 'undefinedDefault';

export default createRule<Options, MessageId>({
  name: 'no-useless-default-assignment',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a default value that is never used, or that is `undefined`',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ...runWithoutStrictNullChecksSchema,
        },
      },
    ],
    defaultOptions: [{ allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: false }],
    messages: {
      ...strictNullChecksMessage,
      neverUsed:
        'This default is never used: `{{name}}` is always given a value, since {{because}}. Remove it.',
      preferOptional: '`= undefined` only makes `{{name}}` optional. Say that with `?`.',
      undefinedDefault: 'A default of `undefined` replaces `undefined` with itself. Remove it.',
      makeOptional: 'Make the parameter optional with `?`.',
      removeDefault: 'Remove the default.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const runAnyway = options.allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing;
    if (!requireStrictNullChecks(context, runAnyway)) return {};

    function nameOf({ left }: TSESTree.AssignmentPattern): string {
      return left.type === AST_NODE_TYPES.Identifier ? left.name : excerpt(sourceCode, left);
    }

    function removal(
      node: TSESTree.AssignmentPattern,
      messageId: 'makeOptional' | 'removeDefault',
    ): TSESLint.ReportSuggestionArray<MessageId> {
      const { left } = node;
      const equals = sourceCode.getTokenAfter(left, ({ value }) => value === '=');
      const kept = equals && sourceCode.getTokenBefore(equals);
      const name = sourceCode.getFirstToken(left);
      if (!kept || !name) return [];
      const range = [kept.range[1], node.range[1]] as const;
      if (hasCommentsInRange(sourceCode, range)) return [];
      const fix: TSESLint.ReportFixFunction = (fixer) => [
        ...(messageId === 'makeOptional' ? [fixer.insertTextAfter(name, '?')] : []),
        fixer.removeRange(range),
      ];
      return [{ messageId, fix }];
    }

    function checkUndefinedParameter(
      node: TSESTree.AssignmentPattern,
      later: readonly TSESTree.Parameter[],
    ): void {
      const { left, right } = node;
      const canBeLeftOut = later.every(isOptionalParameter);
      const isTypedName = left.type === AST_NODE_TYPES.Identifier && left.typeAnnotation;
      if (canBeLeftOut && isTypedName) {
        context.report({
          node: right,
          messageId: 'preferOptional',
          data: { name: nameOf(node) },
          suggest: removal(node, 'makeOptional'),
        });
        return;
      }
      // Without its default the parameter would be required, or an implicit `any`.
      const canRemove = isTypedName ?? isTypedByContext(node);
      context.report({
        node: right,
        messageId: 'undefinedDefault',
        suggest: canRemove ? removal(node, 'removeDefault') : [],
      });
    }

    function isTypedByContext({ left, parent }: TSESTree.AssignmentPattern): boolean {
      return (
        left.type === AST_NODE_TYPES.Identifier &&
        (parent.type === AST_NODE_TYPES.ArrowFunctionExpression ||
          parent.type === AST_NODE_TYPES.FunctionExpression) &&
        types.contextualTypeOf(parent) !== undefined
      );
    }

    return {
      AssignmentPattern(node) {
        if (isGlobal(sourceCode, node.right, 'undefined')) {
          const later = parametersAfter(node);
          if (later) checkUndefinedParameter(node, later);
          else {
            const suggest = removal(node, 'removeDefault');
            context.report({ node: node.right, messageId: 'undefinedDefault', suggest });
          }
          return;
        }
        const given = definedTypesOf(types, node);
        if (!given || mayBeMissing(types, node)) return;
        context.report({
          node: node.right,
          messageId: 'neverUsed',
          data: { name: nameOf(node), because: basisOf(types, node).grounds },
          suggest: removal(node, 'removeDefault'),
        });
      },
    };
  },
});

/** The parameters that follow, if the node is one. */
function parametersAfter(node: TSESTree.AssignmentPattern): TSESTree.Parameter[] | undefined {
  const parameter = node.parent.type === AST_NODE_TYPES.TSParameterProperty ? node.parent : node;
  const { parent } = parameter;
  return isFunctionNode(parent)
    ? parent.params.slice(parent.params.indexOf(parameter) + 1)
    : undefined;
}

function isOptionalParameter(parameter: TSESTree.Parameter): boolean {
  if (parameter.type === AST_NODE_TYPES.TSParameterProperty) {
    return isOptionalParameter(parameter.parameter);
  }
  return (
    parameter.type === AST_NODE_TYPES.AssignmentPattern ||
    parameter.type === AST_NODE_TYPES.RestElement ||
    parameter.optional
  );
}
