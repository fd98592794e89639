import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { DefinitionType, type FunctionNode, isFunctionNode } from '@veritype/type-utils/syntax';

import { deprecatedForCoreRule } from '../../core-rule';
import { coreRuleOnView } from '../../core-rule-view';
import { createRule } from '../../create-rule';

export default createRule({
  name: 'no-loop-func',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a function in a loop that uses a variable which changes later',
      replaces: 'no-loop-func',
    },
    ...deprecatedForCoreRule('no-loop-func'),
    schema: [],
    messages: {
      captures:
        'This function is made in a loop and uses {{names}}, which can change before it runs. Copy the value to a `const` inside the loop.',
    },
  },
  create(context) {
    const { sourceCode } = context;

    /** `(() => i)()` is over before the loop goes on. ESLint 9.0 does not know that. */
    function runsAtOnce(node: TSESTree.Node): node is FunctionNode {
      if (!isFunctionNode(node) || node.async || node.generator) return false;
      const { id, parent } = node;
      if (parent.type !== AST_NODE_TYPES.CallExpression || parent.callee !== node) return false;
      return !sourceCode
        .getScope(node)
        .through.some(({ identifier }) => identifier.name === id?.name);
    }

    /** Nor does it know that `using` declares a constant. */
    function isResource(fn: TSESTree.Node, name: string): boolean {
      const use = sourceCode
        .getScope(fn)
        .through.find(({ identifier }) => identifier.name === name);
      const definition = use?.resolved?.defs[0];
      return (
        definition?.type === DefinitionType.Variable && definition.parent.kind.endsWith('using')
      );
    }

    return coreRuleOnView(
      'no-loop-func',
      context,
      [],
      (node) => (runsAtOnce(node) ? node.body : undefined),
      ({ node, data }) => {
        const listed = new Set(data?.varNames?.match(/[^', ]+/g));
        const changing = [...listed].filter((name) => !isResource(node, name));
        if (changing.length === 0 || runsAtOnce(node)) return;
        const names = changing.map((name) => `\`${name}\``).join(', ');
        context.report({ node, messageId: 'captures', data: { names } });
      },
    );
  },
});
