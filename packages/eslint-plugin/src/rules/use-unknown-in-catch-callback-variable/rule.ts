import { getTypes, includesThenable, parameterTypeAt, passedValuesOf } from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  type FunctionNode,
  isFunctionNode,
  rejectionHandlerPosition,
  runtimeParametersOf,
  unwrap,
  valueBranchesOf,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

export default createRule({
  name: 'use-unknown-in-catch-callback-variable',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require the parameter of a rejection handler to be `unknown`',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      notUnknown:
        'A promise can reject with anything, but this `{{method}}` handler takes the reason as `{{type}}`. Declare it `unknown`, and narrow it.',
      destructured:
        'A promise can reject with anything, even `undefined`, so destructuring the reason in this `{{method}}` handler can throw. Take it as `unknown`, and narrow it.',
      annotate: 'Declare it as `{{annotation}}`.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const isJavaScript = /\.[cm]?jsx?$/.test(context.filename);

    function annotate(
      handler: FunctionNode,
      name: TSESTree.Identifier | TSESTree.RestElement,
      annotation: string,
    ): TSESLint.ReportFixFunction {
      return (fixer) => {
        const written = name.typeAnnotation?.typeAnnotation;
        if (written) {
          return wouldLoseComments(sourceCode, written)
            ? null
            : fixer.replaceText(written, annotation);
        }
        const next = sourceCode.getTokenAfter(name);
        const isBare = handler.params.length === 1 && next && ASTUtils.isArrowToken(next);
        return isBare
          ? fixer.replaceText(name, `(${sourceCode.getText(name)}: ${annotation})`)
          : fixer.insertTextAfter(name, `: ${annotation}`);
      };
    }

    function checkHandler(handler: FunctionNode, method: string): void {
      const [node] = runtimeParametersOf(handler);
      const signature = node && types.typeOf(handler).callSignatures[0];
      const type = signature && parameterTypeAt(signature, 0);
      if (!node || !type || type.kind === 'unknown') return;

      const name = node.type === AST_NODE_TYPES.AssignmentPattern ? node.left : node;
      if (name.type !== AST_NODE_TYPES.Identifier && name.type !== AST_NODE_TYPES.RestElement) {
        context.report({ node, messageId: 'destructured', data: { method } });
        return;
      }
      const annotation = name.type === AST_NODE_TYPES.RestElement ? '[unknown]' : 'unknown';
      const fix = annotate(handler, name, annotation);
      context.report({
        node,
        messageId: 'notUnknown',
        data: { method, type: type.text },
        suggest: isJavaScript ? [] : [{ messageId: 'annotate', data: { annotation }, fix }],
      });
    }

    return {
      CallExpression(call) {
        const method = calledMethodOf(sourceCode, call);
        const position = method && rejectionHandlerPosition(method);
        if (!method || position === undefined) return;
        const passed = passedValuesOf(types, call).find((value) => value.position === position);
        if (!passed || passed.node.type === AST_NODE_TYPES.SpreadElement) return;
        const handlers = valueBranchesOf(passed.node).map(unwrap).filter(isFunctionNode);
        if (handlers.length === 0 || !includesThenable(types.typeOf(method.receiver))) return;
        for (const handler of handlers) checkHandler(handler, method.name);
      },
    };
  },
});
