import { getTypes, type TypeSpecifier, valueMatchesSomeSpecifier } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  DefinitionType,
  excerpt,
  isFunctionNode,
  isResultDropped,
  staticKeyOf,
  unwrap,
  variableOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { typeSpecifiersSchema } from '../../option-schemas';
import { onlyComputes } from './effects';

type Options = [{ functions?: readonly TypeSpecifier[] }];
type MessageId = 'assign' | 'builtIn' | 'listed';

export default createRule<Options, MessageId>({
  name: 'no-ignored-result',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow dropping the result of a function that changes nothing',
      likelyBugsOptions: [],
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          functions: {
            ...typeSpecifiersSchema,
            description: 'Further functions and methods whose result must be used.',
          },
        },
      },
    ],
    defaultOptions: [{ functions: [] }],
    messages: {
      builtIn:
        '`{{callee}}` changes nothing, and the `{{type}}` that it returns is dropped. Use the result, or remove the call.',
      listed:
        'The `{{type}}` that `{{callee}}` returns is dropped, and the option `functions` says that it must be used. Use the result, or remove the call.',
      assign: 'Assign the result to `{{target}}`.',
    },
  },
  create(context, [{ functions }]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    /** In `try { text.repeat(count); }` the call may be there to throw. */
    function isAloneInTry(call: TSESTree.Node): boolean {
      const around = sourceCode.getAncestors(call).toReversed();
      const block = around.find(
        (node) => node.type === AST_NODE_TYPES.BlockStatement || isFunctionNode(node),
      );
      if (block?.type !== AST_NODE_TYPES.BlockStatement) return false;
      const { parent } = block;
      const others = block.body.filter(({ type }) => type !== AST_NODE_TYPES.ReturnStatement);
      return (
        parent.type === AST_NODE_TYPES.TryStatement && parent.block === block && others.length === 1
      );
    }

    function isAssignable(place: TSESTree.Expression): boolean {
      if (place.type === AST_NODE_TYPES.MemberExpression) {
        const { object } = place;
        const isPlain =
          object.type === AST_NODE_TYPES.Identifier ||
          object.type === AST_NODE_TYPES.ThisExpression;
        const property = isPlain && staticKeyOf(place) !== undefined && types.symbolOf(place);
        return !!property && !property.isReadonly && !types.typeOf(object).symbol?.is('Module');
      }
      const definition =
        place.type === AST_NODE_TYPES.Identifier && variableOf(sourceCode, place)?.defs[0];
      if (!definition) return false;
      return definition.type === DefinitionType.Variable
        ? definition.parent.kind === 'let' || definition.parent.kind === 'var'
        : definition.type === DefinitionType.Parameter;
    }

    /** `name.trim();` was probably meant as `name = name.trim();`. */
    function intendedTarget(call: TSESTree.CallExpression): string | undefined {
      if (call.parent.type !== AST_NODE_TYPES.ExpressionStatement) return undefined;
      let start: TSESTree.Expression = call;
      while (start.type === AST_NODE_TYPES.CallExpression) {
        const receiver: TSESTree.Expression | undefined = calledMethodOf(
          sourceCode,
          start,
        )?.receiver;
        if (!receiver) return undefined;
        start = receiver;
      }
      const fits = isAssignable(start) && types.typeOf(call).isAssignableTo(types.typeOf(start));
      return fits ? sourceCode.getText(start) : undefined;
    }

    function reasonToUse(call: TSESTree.CallExpression): MessageId | undefined {
      if (valueMatchesSomeSpecifier(types, unwrap(call.callee), functions)) return 'listed';
      return onlyComputes(types, call) && !isAloneInTry(call) ? 'builtIn' : undefined;
    }

    return {
      CallExpression(call) {
        const messageId = isResultDropped(call) && reasonToUse(call);
        if (!messageId) return;
        const target = intendedTarget(call);
        context.report({
          node: call,
          messageId,
          data: { callee: excerpt(sourceCode, call.callee), type: types.typeOf(call).text },
          suggest:
            target === undefined
              ? []
              : [
                  {
                    messageId: 'assign',
                    data: { target },
                    fix: (fixer) => fixer.insertTextBefore(call, `${target} = `),
                  },
                ],
        });
      },
    };
  },
});
