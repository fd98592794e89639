import {
  adviceOnAny,
  extendsBuiltIn,
  getTypes,
  isNullishType,
  isTopType,
  iteratedTypes,
  possibleTypes,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  globalNamedBy,
  isFunctionNode,
  staticKeyOf,
  unwrap,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

const EVALUATORS = ['execScript', 'Function', 'setImmediate', 'setInterval', 'setTimeout'] as const;

export default createRule({
  name: 'no-implied-eval',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow running text as code through a timer or the `Function` constructor',
      preset: 'recommended',
      requiresTypeChecking: true,
      replaces: 'no-implied-eval',
    },
    schema: [],
    messages: {
      functionConstructor:
        'The `Function` constructor compiles text into code, as `eval` does. Write the function out.',
      unresolved: '`{{callee}}` runs text as code, and `{{handler}}` is `any`. {{advice}}',
      textAsHandler:
        '`{{callee}}` runs text as code, and `{{handler}}` need not be a function: its type is `{{type}}`. Pass a function.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function handlerTypesOf(argument: TSESTree.CallExpressionArgument): readonly Type[] {
      if (argument.type === AST_NODE_TYPES.SpreadElement) {
        const list = types.typeOf(argument.argument);
        const first = list.upperBound.tuple?.elements[0];
        return first && first.kind !== 'variadic' ? [first.type] : iteratedTypes(list);
      }
      const inner = unwrap(argument);
      if (isFunctionNode(inner) || isBindCall(inner)) return [];
      // An assertion is believed only where the value itself says nothing.
      const type = types.typeOf(inner);
      const isInformative = !isTopType(type.upperBound) && type.unionMembers.length === 1;
      return [isInformative ? type : types.typeOf(argument)];
    }

    function check(node: TSESTree.CallExpression | TSESTree.NewExpression): void {
      const callee = globalNamedBy(sourceCode, node.callee, EVALUATORS);
      const [handler] = node.arguments;
      if (callee === 'Function') {
        context.report({ node, messageId: 'functionConstructor' });
      } else if (callee && handler) {
        const type = handlerTypesOf(handler).find((each) => !possibleTypes(each).every(isHarmless));
        if (!type) return;
        const proof = type.isError
          ? { advice: adviceOnAny(types, handler, type) }
          : { type: type.text };
        context.report({
          node: handler,
          messageId: type.isError ? 'unresolved' : 'textAsHandler',
          data: { callee, handler: excerpt(sourceCode, handler), ...proof },
        });
      }
    }

    return { CallExpression: check, NewExpression: check };
  },
});

function isBindCall(node: TSESTree.Node): boolean {
  const callee = node.type === AST_NODE_TYPES.CallExpression ? unwrap(node.callee) : undefined;
  return callee?.type === AST_NODE_TYPES.MemberExpression && staticKeyOf(callee) === 'bind';
}

function isHarmless(type: Type): boolean {
  return (
    type.kind === 'never' ||
    isNullishType(type) ||
    type.callSignatures.length > 0 ||
    type.constructSignatures.length > 0 ||
    extendsBuiltIn(type, ['Function'])
  );
}
