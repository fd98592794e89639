import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-misused-new',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `new` and `constructor` members that do not declare what they seem to',
      preset: 'recommended',
    },
    schema: [],
    messages: {
      methodNamedNew:
        'In a class this declares a method called `new`. Write `constructor` to declare how `{{name}}` is made.',
      methodNamedConstructor:
        'In a type this declares a method called `constructor`. Write `new (…)` in the type of the class itself.',
      constructsItself:
        'This says that every `{{name}}` can itself be called with `new`. Move it to a separate type for the class.',
    },
  },
  create(context) {
    return {
      MethodDefinition(node) {
        const name = node.parent.parent.id?.name;
        if (isNamed(node, 'new') && !node.static && !node.value.body && returns(node.value, name)) {
          context.report({ node, messageId: 'methodNamedNew', data: { name } });
        }
      },
      TSConstructSignatureDeclaration(node) {
        const name =
          node.parent.type === AST_NODE_TYPES.TSInterfaceBody
            ? node.parent.parent.id.name
            : undefined;
        if (returns(node, name))
          context.report({ node, messageId: 'constructsItself', data: { name } });
      },
      TSMethodSignature(node) {
        if (isNamed(node, 'constructor'))
          context.report({ node, messageId: 'methodNamedConstructor' });
      },
    };
  },
});

function isNamed(
  { key, computed }: TSESTree.MethodDefinition | TSESTree.TSMethodSignature,
  name: string,
): boolean {
  return !computed && key.type === AST_NODE_TYPES.Identifier && key.name === name;
}

function returns(
  { returnType }: { returnType?: TSESTree.TSTypeAnnotation },
  name: string | undefined,
): boolean {
  const type = returnType?.typeAnnotation;
  return (
    type?.type === AST_NODE_TYPES.TSTypeReference &&
    type.typeName.type === AST_NODE_TYPES.Identifier &&
    type.typeName.name === name
  );
}
