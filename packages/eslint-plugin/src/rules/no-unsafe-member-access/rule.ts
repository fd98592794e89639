import { adviceOnAny, getTypes, isAnyValue } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Options = [{ allowOptionalChaining?: boolean }];

export default createRule<Options, 'anyKey' | 'anyObject'>({
  name: 'no-unsafe-member-access',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow member access on, or by, a value of type `any`',
      preset: 'recommended',
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allowOptionalChaining: {
            type: 'boolean',
            description: 'Accept an access that is written with `?.`.',
          },
        },
      },
    ],
    defaultOptions: [{ allowOptionalChaining: false }],
    messages: {
      anyObject:
        '`{{object}}` has the type `any`, so nothing checks that it has `{{member}}`. {{advice}}',
      anyKey:
        'The key `{{key}}` has the type `any`, so nothing checks which member it picks. {{advice}}',
    },
  },
  create(context, [{ allowOptionalChaining }]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    /** Accesses at or after the reported one in a chain: `a.b.c` is one mistake, not two. */
    const covered = new Set<TSESTree.Node>();

    function checkObject(node: TSESTree.MemberExpression): void {
      const { object, property } = node;
      if (covered.has(object)) {
        covered.add(node);
      } else if (isAnyValue(types, object)) {
        covered.add(node);
        const key = excerpt(sourceCode, property);
        context.report({
          node: property,
          messageId: 'anyObject',
          data: {
            object: excerpt(sourceCode, object),
            member: node.computed ? `[${key}]` : key,
            advice: adviceOnAny(types, object),
          },
        });
      }
    }

    /** `implements a.B` and an interface's `extends a.B` parse as member accesses. */
    const typeNames = new Set<TSESTree.Node>();

    function noteTypeName({
      expression,
    }: TSESTree.TSClassImplements | TSESTree.TSInterfaceHeritage): void {
      for (let at = expression; at.type === AST_NODE_TYPES.MemberExpression; at = at.object) {
        typeNames.add(at);
      }
    }

    return {
      TSClassImplements: noteTypeName,
      TSInterfaceHeritage: noteTypeName,
      'MemberExpression:exit'(node) {
        if ((allowOptionalChaining && node.optional) || typeNames.has(node)) return;
        checkObject(node);
        const { property } = node;
        if (node.computed && isAnyValue(types, property)) {
          const data = { key: excerpt(sourceCode, property), advice: adviceOnAny(types, property) };
          context.report({ node: property, messageId: 'anyKey', data });
        }
      },
    };
  },
});
