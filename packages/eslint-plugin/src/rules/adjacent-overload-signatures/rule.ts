import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { abbreviate, memberNameOf, overloadOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Options = [{ ignoreAccessors?: boolean }];

export default createRule<Options, 'apart'>({
  name: 'adjacent-overload-signatures',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require the overloads of a function to stand together',
      preset: 'stylistic',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          ignoreAccessors: {
            type: 'boolean',
            description: 'Accept a getter and a setter that stand apart.',
          },
        },
      },
    ],
    defaultOptions: [{ ignoreAccessors: false }],
    messages: {
      apart:
        '`{{name}}` is also declared on line {{line}}, with other code in between. Move the declarations together.',
    },
  },
  create(context, [{ ignoreAccessors }]) {
    const { sourceCode } = context;

    function keyOf(member: TSESTree.Node): string | undefined {
      if ('key' in member && 'kind' in member && /^[gs]et$/.test(member.kind)) {
        return ignoreAccessors ? undefined : `accessor ${nameOf(sourceCode, member)}`;
      }
      return overloadOf(sourceCode, member)?.key;
    }

    function check(members: readonly TSESTree.Node[]): void {
      if (members.length < 3) return;
      const latest = new Map<string, TSESTree.Node>();
      members.forEach((member, index) => {
        const shared = keyOf(member);
        if (shared === undefined) return;
        const key = `${String(hasPrivateName(member))} ${shared}`;
        const earlier = latest.get(key);
        latest.set(key, member);
        if (!earlier || earlier === members[index - 1]) return;
        const data = { name: abbreviate(nameOf(sourceCode, member)), line: earlier.loc.start.line };
        context.report({ node: member, messageId: 'apart', data });
      });
    }

    function checkBody({ body }: { body: readonly TSESTree.Node[] }): void {
      check(body);
    }

    return {
      BlockStatement: checkBody,
      ClassBody: checkBody,
      Program: checkBody,
      StaticBlock: checkBody,
      TSInterfaceBody: checkBody,
      TSModuleBlock: checkBody,
      TSTypeLiteral({ members }) {
        check(members);
      },
    };
  },
});

/** `#a` and `'#a'` are different members. */
function hasPrivateName(member: TSESTree.Node): boolean {
  return 'key' in member && member.key.type === AST_NODE_TYPES.PrivateIdentifier;
}

function nameOf(sourceCode: Readonly<TSESLint.SourceCode>, member: TSESTree.Node): string {
  if ('key' in member && 'computed' in member) {
    return (
      ('static' in member && member.static ? 'static ' : '') + memberNameOf(sourceCode, member)
    );
  }
  if (member.type === AST_NODE_TYPES.TSCallSignatureDeclaration) return '(…)';
  if (member.type === AST_NODE_TYPES.TSConstructSignatureDeclaration) return 'new (…)';
  return overloadOf(sourceCode, member)?.key ?? '';
}
