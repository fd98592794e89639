import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import { createRule } from '../../create-rule';

type Options = [
  {
    allowConstructorOnly?: boolean;
    allowEmpty?: boolean;
    allowStaticOnly?: boolean;
    allowWithDecorator?: boolean;
  },
];
type MessageId = 'empty' | 'onlyConstructor' | 'onlyStatic';

export default createRule<Options, MessageId>({
  name: 'no-extraneous-class',
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow classes whose instances have no members', preset: 'strict' },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowConstructorOnly: {
            type: 'boolean',
            description: 'Allow a class that has nothing but a constructor.',
          },
          allowEmpty: { type: 'boolean', description: 'Allow a class with no members.' },
          allowStaticOnly: {
            type: 'boolean',
            description: 'Allow a class whose members, apart from a constructor, are all static.',
          },
          allowWithDecorator: {
            type: 'boolean',
            description:
              'Allow any class that has a decorator, such as a module in Angular or NestJS.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        allowConstructorOnly: false,
        allowEmpty: false,
        allowStaticOnly: false,
        allowWithDecorator: false,
      },
    ],
    messages: {
      empty: 'This class has no members. Remove it, or use a plain object or a type.',
      onlyConstructor: 'This class has only a constructor. Write it as a function.',
      onlyStatic: 'This class has only static members. Export them from a module instead.',
    },
  },
  create(context, [{ allowConstructorOnly, allowEmpty, allowStaticOnly, allowWithDecorator }]) {
    function problemWith(members: readonly TSESTree.ClassElement[]): MessageId | undefined {
      if (members.length === 0) return allowEmpty ? undefined : 'empty';
      if (members.some(addsToInstances)) return undefined;
      if (members.every(isConstructor)) return allowConstructorOnly ? undefined : 'onlyConstructor';
      return allowStaticOnly ? undefined : 'onlyStatic';
    }

    return {
      ClassBody({ body, parent }) {
        if (parent.superClass || (allowWithDecorator && isDecorated(parent))) return;
        const messageId = problemWith(body);
        const name = parent.type === AST_NODE_TYPES.ClassDeclaration ? parent.id : null;
        if (messageId) context.report({ node: name ?? parent, messageId });
      },
    };
  },
});

// Parsers for JavaScript alone give a class no `decorators`.
function isDecorated({ decorators = [] }: { decorators?: unknown[] }): boolean {
  return decorators.length > 0;
}

function isConstructor(member: TSESTree.ClassElement): boolean {
  return member.type === AST_NODE_TYPES.MethodDefinition && member.kind === 'constructor';
}

function addsToInstances(member: TSESTree.ClassElement): boolean {
  if (member.type === AST_NODE_TYPES.MethodDefinition && isConstructor(member)) {
    return member.value.params.some(({ type }) => type === AST_NODE_TYPES.TSParameterProperty);
  }
  return member.type !== AST_NODE_TYPES.StaticBlock && !member.static;
}
