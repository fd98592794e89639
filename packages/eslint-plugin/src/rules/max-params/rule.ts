import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { functionHeadOf, type FunctionNode, isFunctionNode } from '@veritype/type-utils/syntax';

import { coreRuleReports, standIn } from '../../core-rule';
import { createRule } from '../../create-rule';

interface Options {
  countVoidThis?: boolean;
  max?: number;
  maximum?: number;
}

export default createRule<[Options], 'tooMany'>({
  name: 'max-params',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce a limit on the number of parameters of a function',
      replaces: 'max-params',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          countVoidThis: { type: 'boolean', description: 'Counts `this: void`.' },
          max: { type: 'integer', minimum: 0, description: 'The most parameters allowed.' },
          maximum: {
            type: 'integer',
            minimum: 0,
            description: 'An older name of `max`. It wins if both are given.',
          },
        },
      },
    ],
    defaultOptions: [{ countVoidThis: false, max: 3 }],
    messages: {
      tooMany:
        'This function has {{count}} parameters, and the limit is {{limit}}. Pass related ones in an object, or split the function.',
    },
  },
  create(context, [{ countVoidThis, max, maximum }]) {
    const limit = maximum ?? max;
    const reportsOf = coreRuleReports('max-params', context, [{ max: limit, countVoidThis: true }]);

    function check(
      node: FunctionNode | TSESTree.TSDeclareFunction | TSESTree.TSFunctionType,
    ): void {
      const params = node.params.filter((each) => countVoidThis === true || !isVoidThis(each));
      const [report] = reportsOf(standIn(node, { params }), AST_NODE_TYPES.FunctionDeclaration);
      if (!report?.loc) return;
      // The versions of ESLint end the head in different places, and 9.0 knows no function types.
      const loc = isFunctionNode(node)
        ? { start: report.loc.start, end: functionHeadOf(context.sourceCode, node).end }
        : headOfSignature(node);
      context.report({ loc, messageId: 'tooMany', data: { count: params.length, limit } });
    }

    function headOfSignature(
      node: TSESTree.TSDeclareFunction | TSESTree.TSFunctionType,
    ): TSESTree.SourceLocation {
      if ('id' in node) return { start: node.loc.start, end: (node.id ?? node).loc.end };
      return (context.sourceCode.getFirstToken(node.returnType ?? node) ?? node).loc;
    }

    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
      TSDeclareFunction: check,
      TSFunctionType: check,
    };
  },
});

function isVoidThis(parameter: TSESTree.Parameter): boolean {
  return (
    parameter.type === AST_NODE_TYPES.Identifier &&
    parameter.name === 'this' &&
    parameter.typeAnnotation?.typeAnnotation.type === AST_NODE_TYPES.TSVoidKeyword
  );
}
