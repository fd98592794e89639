import { getTypes, possibleTypes, primitiveOf, type Type } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type MemberKind = 'number' | 'string';

export default createRule({
  name: 'no-mixed-enums',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an enum with both number and string members',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    schema: [],
    messages: {
      mixed:
        '`{{member}}` is a {{kind}}, but the first member of `{{name}}` is a {{expected}}, and only numbers get a reverse mapping. Give all members the same kind of value.',
    },
  },
  create(context) {
    const types = getTypes(context);

    function kindOfMember({ initializer }: TSESTree.TSEnumMember): MemberKind {
      if (!initializer) return 'number';
      if (initializer.type !== AST_NODE_TYPES.Literal) return kindOfType(types.typeOf(initializer));
      return typeof initializer.value === 'string' ? 'string' : 'number';
    }

    /** The kind of the first member of all the declarations that merge into one enum. */
    function mergedKindOf({ id }: TSESTree.TSEnumDeclaration): MemberKind | undefined {
      const parts = types
        .symbolOf(id)
        ?.declarations.filter(({ kind }) => kind === 'EnumDeclaration');
      if (!parts || parts.length < 2) return undefined;
      const [first] = parts.flatMap((part) => part.children('members').slice(0, 1));
      return first && kindOfType(first.type);
    }

    return {
      TSEnumDeclaration(node) {
        const { members } = node.body;
        if (!members[0]) return;
        const expected = mergedKindOf(node) ?? kindOfMember(members[0]);
        const odd = members.find((member) => kindOfMember(member) !== expected);
        if (!odd) return;
        context.report({
          node: odd.initializer ?? odd,
          messageId: 'mixed',
          data: {
            member: excerpt(context.sourceCode, odd.id),
            kind: kindOfMember(odd),
            name: node.id.name,
            expected,
          },
        });
      },
    };
  },
});

/** The compiler treats every computed member as a number. */
function kindOfType(type: Type): MemberKind {
  return possibleTypes(type).every((each) => primitiveOf(each) === 'string') ? 'string' : 'number';
}
