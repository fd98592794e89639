import { AST_NODE_TYPES, ASTUtils } from '@veritype/type-utils/eslint';
import type { FunctionNode } from '@veritype/type-utils/syntax';

import { coreRuleTest } from '../../core-rule';
import { createRule } from '../../create-rule';

const KINDS = [
  'functions',
  'arrowFunctions',
  'generatorFunctions',
  'methods',
  'generatorMethods',
  'getters',
  'setters',
  'constructors',
  'private-constructors',
  'protected-constructors',
  'asyncFunctions',
  'asyncMethods',
  'decoratedFunctions',
  'overrideMethods',
] as const;

type Kind = (typeof KINDS)[number];

export default createRule<[{ allow?: readonly Kind[] }], 'addComment' | 'empty'>({
  name: 'no-empty-function',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow functions with an empty body',
      preset: 'stylistic',
      replaces: 'no-empty-function',
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            type: 'array',
            items: { type: 'string', enum: [...KINDS] },
            uniqueItems: true,
            description: 'The kinds of function that may be empty.',
          },
        },
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      empty: 'This {{name}} is empty. Write its body, or a comment that says why it does nothing.',
      addComment: 'Add a comment to the body.',
    },
  },
  create(context, [{ allow = [] }]) {
    const isReportedByCore = coreRuleTest('no-empty-function', context, [{ allow }]);

    function isAllowedInTypeScript({ params, parent }: FunctionNode): boolean {
      if (parent.type !== AST_NODE_TYPES.MethodDefinition) return false;
      const { accessibility, decorators = [], kind, override } = parent as Partial<typeof parent>;
      if (kind === 'constructor') {
        return (
          // `constructor(private name: string) {}` declares a property.
          params.some(({ type }) => type === AST_NODE_TYPES.TSParameterProperty) ||
          (accessibility === 'private' && allow.includes('private-constructors')) ||
          (accessibility === 'protected' && allow.includes('protected-constructors'))
        );
      }
      return (
        (decorators.length > 0 && allow.includes('decoratedFunctions')) ||
        (override === true && allow.includes('overrideMethods'))
      );
    }

    function check(node: FunctionNode): void {
      const { body } = node;
      if (body.type !== AST_NODE_TYPES.BlockStatement || body.body.length > 0) return;
      if (isAllowedInTypeScript(node) || !isReportedByCore(node)) return;
      context.report({
        node: body,
        messageId: 'empty',
        data: { name: ASTUtils.getFunctionNameWithKind(node).replaceAll("'", '`') },
        suggest: [
          { messageId: 'addComment', fix: (fixer) => fixer.replaceText(body, '{ /* empty */ }') },
        ],
      });
    }

    return {
      ArrowFunctionExpression: check,
      FunctionDeclaration: check,
      FunctionExpression: check,
    };
  },
});
