import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { functionHeadOf, isFunctionNode, memberNameOf } from '@veritype/type-utils/syntax';

import type { CoreListeners } from '../../core-rule';
import { coreRuleOnView } from '../../core-rule-view';
import { createRule } from '../../create-rule';

type Member = TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition;

interface Options {
  enforceForClassFields?: boolean;
  exceptMethods?: readonly string[];
  ignoreClassesThatImplementAnInterface?: boolean | 'public-fields';
  ignoreOverrideMethods?: boolean;
}

export default createRule<[Options], 'ignoresThis'>({
  name: 'class-methods-use-this',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require the methods of a class to use `this`',
      replaces: 'class-methods-use-this',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          enforceForClassFields: {
            type: 'boolean',
            description: 'Checks functions in fields too.',
          },
          exceptMethods: {
            type: 'array',
            items: { type: 'string' },
            description: "Names that need not use `this`: `['render', '#log']`.",
          },
          ignoreClassesThatImplementAnInterface: {
            description:
              "`true` allows every member of a class with `implements`, and `'public-fields'` its public ones.",
            oneOf: [{ type: 'boolean' }, { type: 'string', enum: ['public-fields'] }],
          },
          ignoreOverrideMethods: {
            type: 'boolean',
            description: 'Allow members with `override`, as in `override run() {}`.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        enforceForClassFields: true,
        exceptMethods: [],
        ignoreClassesThatImplementAnInterface: false,
        ignoreOverrideMethods: false,
      },
    ],
    messages: {
      ignoresThis:
        '`{{name}}` never uses `this`, so it needs no instance. Make it static, or a plain function.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    const { enforceForClassFields, exceptMethods } = options;

    function isIgnored({ accessibility, key, override, parent }: Member): boolean {
      if (override && options.ignoreOverrideMethods) return true;
      const ignored = options.ignoreClassesThatImplementAnInterface;
      const { implements: interfaces = [] } = parent.parent as Partial<TSESTree.ClassExpression>;
      if (!ignored || interfaces.length === 0) return false;
      const isPublic =
        (accessibility ?? 'public') === 'public' && key.type !== AST_NODE_TYPES.PrivateIdentifier;
      return ignored === true || isPublic;
    }

    const listeners = coreRuleOnView(
      'class-methods-use-this',
      context,
      [{ enforceForClassFields, exceptMethods }],
      () => undefined,
      ({ node }) => {
        const member = node.parent as Member;
        if (!isFunctionNode(node) || isIgnored(member)) return;
        const data = { name: memberNameOf(sourceCode, member) };
        context.report({ loc: functionHeadOf(sourceCode, node), messageId: 'ignoresThis', data });
      },
    );
    return alsoForAccessors(listeners);
  },
});

/** ESLint 9.0 listens to fields, but not to those with `accessor`. */
function alsoForAccessors(listeners: CoreListeners): CoreListeners {
  const twins = Object.entries(listeners).map(
    ([selector, listener]) =>
      [selector.replace('PropertyDefinition', 'AccessorProperty'), listener] as const,
  );
  return { ...Object.fromEntries(twins), ...listeners };
}
