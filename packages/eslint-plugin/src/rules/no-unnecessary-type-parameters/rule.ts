import {
  getTypes,
  type Type,
  typeMatchesSomeSpecifier,
  type TypeSpecifier,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { typeSpecifiersSchema } from '../../option-schemas';
import { inlineConstraint, usefulConstraintOf } from './inline-constraint';
import { isNeededToCompile } from './needs';
import { countUses } from './uses';

interface Options {
  singularTypes?: readonly TypeSpecifier[];
}

/** Aliases and interfaces exist to be given type arguments, so one use is enough there. */
function ownerKindOf(owner: TSESTree.Node): 'class' | 'signature' | undefined {
  switch (owner.type) {
    case AST_NODE_TYPES.TSInterfaceDeclaration:
    case AST_NODE_TYPES.TSTypeAliasDeclaration:
      return undefined;
    case AST_NODE_TYPES.ClassDeclaration:
    case AST_NODE_TYPES.ClassExpression:
      return 'class';
    default:
      return isEqualityProbe(owner) ? undefined : 'signature';
  }
}

/** `(<T>() => T extends A ? 1 : 2) extends …` needs its `T` to put off the conditional type. */
function isEqualityProbe(owner: TSESTree.Node): boolean {
  const { parent } = owner;
  return (
    owner.type === AST_NODE_TYPES.TSFunctionType &&
    owner.returnType?.typeAnnotation.type === AST_NODE_TYPES.TSConditionalType &&
    parent?.type === AST_NODE_TYPES.TSConditionalType &&
    (parent.checkType === owner || parent.extendsType === owner)
  );
}

export default createRule<[Options], 'inline' | 'unused' | 'usedOnce'>({
  name: 'no-unnecessary-type-parameters',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow type parameters that relate nothing to anything else',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          singularTypes: {
            ...typeSpecifiersSchema,
            description: 'Generic types whose type arguments count as one use, as a tuple’s do.',
          },
        },
      },
    ],
    defaultOptions: [{ singularTypes: [] }],
    messages: {
      unused: '`{{name}}` does not occur in the type of this {{owner}}. Remove it.',
      usedOnce:
        '`{{name}}` occurs only once in the type of this {{owner}}, so it relates nothing. Write `{{constraint}}` in its place.',
      inline: 'Remove `{{name}}`, and write `{{constraint}}` wherever it is used.',
    },
  },
  create(context, [{ singularTypes = [] }]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const isSingular =
      singularTypes.length > 0
        ? (type: Type): boolean => typeMatchesSomeSpecifier(types, type, singularTypes)
        : undefined;

    return {
      TSTypeParameterDeclaration(list) {
        const owner = ownerKindOf(list.parent);
        if (!owner) return;
        for (const node of list.params) {
          const variable = sourceCode.getDeclaredVariables(node)[0];
          const references = variable?.references.map(({ identifier }) => identifier) ?? [];
          const uses = countUses(types, { node, owner: list.parent, references, isSingular });
          if (uses > 1 || isNeededToCompile(types, node)) continue;
          const bound = usefulConstraintOf(node);
          const constraint = bound ? excerpt(sourceCode, bound) : 'unknown';
          const data = { name: node.name.name, owner, constraint };
          context.report({
            node,
            messageId: uses === 0 ? 'unused' : 'usedOnce',
            data,
            suggest: [
              {
                messageId: 'inline',
                data,
                fix: inlineConstraint(sourceCode, list, node, references),
              },
            ],
          });
        }
      },
    };
  },
});
