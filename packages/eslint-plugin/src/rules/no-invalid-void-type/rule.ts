import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { implementsOverloads } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Options = [
  { allowAsThisParameter?: boolean; allowInGenericTypeArguments?: boolean | [string, ...string[]] },
];
type MessageId = 'inUnion' | 'misplaced' | 'unlistedGeneric';

export default createRule<Options, MessageId>({
  name: 'no-invalid-void-type',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow `void` outside return types and type arguments',
      preset: 'strict',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowAsThisParameter: {
            type: 'boolean',
            description: 'Allows `this: void`, also in a union.',
          },
          allowInGenericTypeArguments: {
            description:
              "Allows `void` as a type argument or as its default. A list such as `['Promise']` allows it for those generics only.",
            oneOf: [{ type: 'boolean' }, { type: 'array', items: { type: 'string' }, minItems: 1 }],
          },
        },
      },
    ],
    defaultOptions: [{ allowAsThisParameter: false, allowInGenericTypeArguments: true }],
    messages: {
      misplaced:
        '`void` says that a result is to be ignored, and this is no return type. Use `undefined` for a missing value.',
      inUnion:
        '`void` says that a result is to be ignored, but the rest of this union is there to be used. Use `undefined`.',
      unlistedGeneric:
        '`{{generic}}` is not among the generics that may take `void`. Use `undefined`, or add it to `allowInGenericTypeArguments`.',
    },
  },
  create(context, [{ allowAsThisParameter, allowInGenericTypeArguments: generics }]) {
    const { sourceCode } = context;

    function checkTypeArgument(
      node: TSESTree.TSVoidKeyword,
      list: TSESTree.TSTypeParameterInstantiation,
    ): void {
      if (generics === true) return;
      const name = genericNameOf(list.parent);
      const generic = name && withoutSpaces(sourceCode.getText(name));
      if (!generics || generic === undefined) context.report({ node, messageId: 'misplaced' });
      else if (!generics.map(withoutSpaces).includes(generic))
        context.report({ node, messageId: 'unlistedGeneric', data: { generic } });
    }

    function isAllowedThis({ parent }: TSESTree.TypeNode): boolean {
      const owner = parent.type === AST_NODE_TYPES.TSTypeAnnotation ? parent.parent : undefined;
      return (
        allowAsThisParameter === true &&
        owner?.type === AST_NODE_TYPES.Identifier &&
        owner.name === 'this'
      );
    }

    function isAllowed(node: TSESTree.TSVoidKeyword): boolean {
      const { parent } = node;
      if (parent.type === AST_NODE_TYPES.TSTypeParameter)
        return parent.default === node && generics !== false;
      if (parent.type !== AST_NODE_TYPES.TSTypeAnnotation) return false;
      const owner = parent.parent;
      return (
        isAllowedThis(node) ||
        owner.type === AST_NODE_TYPES.TSTypePredicate ||
        ('returnType' in owner && owner.returnType === parent)
      );
    }

    /** An implementation has to cover every overload, `void` ones included. */
    function isInImplementation(node: TSESTree.Node): boolean {
      for (let at = node.parent; at; at = at.parent) {
        if (
          at.type === AST_NODE_TYPES.FunctionDeclaration ||
          at.type === AST_NODE_TYPES.FunctionExpression
        )
          return implementsOverloads(sourceCode, at);
      }
      return false;
    }

    return {
      TSVoidKeyword(node) {
        const { parent } = node;
        if (parent.type === AST_NODE_TYPES.TSTypeParameterInstantiation)
          checkTypeArgument(node, parent);
        else if (parent.type !== AST_NODE_TYPES.TSUnionType) {
          if (!isAllowed(node)) context.report({ node, messageId: 'misplaced' });
        } else if (
          !parent.types.every(carriesNoValue) &&
          !isAllowedThis(parent) &&
          !isInImplementation(parent)
        ) {
          context.report({ node, messageId: 'inUnion' });
        }
      },
    };
  },
});

/** `void`, `never`, or a generic of `void` such as `Promise<void>`. */
function carriesNoValue(type: TSESTree.TypeNode): boolean {
  if (type.type !== AST_NODE_TYPES.TSTypeReference)
    return (
      type.type === AST_NODE_TYPES.TSVoidKeyword || type.type === AST_NODE_TYPES.TSNeverKeyword
    );
  return (
    type.typeArguments?.params.some((each) => each.type === AST_NODE_TYPES.TSVoidKeyword) ?? false
  );
}

function genericNameOf(user: TSESTree.Node): TSESTree.Node | undefined {
  if ('typeName' in user) return user.typeName;
  if ('callee' in user) return user.callee;
  if ('superClass' in user) return user.superClass ?? undefined;
  return 'expression' in user && typeof user.expression === 'object' ? user.expression : undefined;
}

function withoutSpaces(text: string): string {
  return text.replaceAll(/\s/g, '');
}
