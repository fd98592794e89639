import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, type FunctionNode } from '@veritype/type-utils/syntax';

import { coreRuleReports, standIn } from '../../core-rule';
import { createRule } from '../../create-rule';

export default createRule({
  name: 'default-param-last',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require optional parameters to come after the required ones',
      replaces: 'default-param-last',
    },
    schema: [],
    messages: {
      beforeRequired:
        'Callers cannot leave out `{{parameter}}`, because a required parameter follows it. Move it after those.',
    },
  },
  create(context) {
    const reportsOf = coreRuleReports('default-param-last', context);

    function check(fn: FunctionNode): void {
      if (fn.params.length < 2) return;
      for (const { node } of reportsOf(standIn(fn, { params: fn.params.map(asJavaScript) }))) {
        const parameter = excerpt(context.sourceCode, node);
        context.report({ loc: node.loc, messageId: 'beforeRequired', data: { parameter } });
      }
    }

    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
    };
  },
});

/** `a?: T` counts as a default, and `private a` as the parameter inside it. */
function asJavaScript(node: TSESTree.Parameter): TSESTree.Node {
  const { optional, type } =
    node.type === AST_NODE_TYPES.TSParameterProperty ? node.parameter : node;
  return standIn(node, { type: optional ? AST_NODE_TYPES.AssignmentPattern : type });
}
