import { getTypes, uncheckedElementOf } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { type SuggestionId, suggestionsFor } from './suggestions';

export default createRule<[{ checkAll?: boolean }], SuggestionId | 'doubted' | 'unchecked'>({
  name: 'no-unchecked-element',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a use that throws if an element of a list or a record is missing',
      likelyBugsOptions: [],
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checkAll: {
            type: 'boolean',
            description: 'Report each use that no check covers, even if nothing casts doubt on it.',
          },
        },
      },
    ],
    defaultOptions: [{ checkAll: false }],
    messages: {
      doubted: '`{{code}}` may be missing, and then this throws: {{doubt}}. Check it first.',
      unchecked:
        'Nothing shows that `{{code}}` is there, and this throws if it is missing. Check it first.',
      optionalChain: 'Skip this if it is missing, with `?.`.',
      startList: 'Start a list if there is none, with `??= []`.',
      stopSooner: 'Stop the loop before the length, with `<`.',
    },
  },
  create(context, [{ checkAll }]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    // The compiler then reports all of these, and more.
    if (types.settings.noUncheckedIndexedAccess) return {};

    function check(node: TSESTree.Node | null): void {
      const element = node && uncheckedElementOf(types, node);
      if (!element || (element.doubt === undefined && !checkAll)) return;
      context.report({
        node,
        messageId: element.doubt === undefined ? 'unchecked' : 'doubted',
        data: { code: excerpt(sourceCode, node), doubt: element.doubt },
        suggest: suggestionsFor(types, node),
      });
    }

    function checkPattern(pattern: TSESTree.ArrayPattern | TSESTree.ObjectPattern): void {
      const { parent } = pattern;
      if (parent.type === AST_NODE_TYPES.VariableDeclarator) check(parent.init);
      else if (parent.type === AST_NODE_TYPES.AssignmentExpression) check(parent.right);
      // `const [{ id }] = rows`
      else check(pattern);
    }

    return {
      MemberExpression({ object, optional }) {
        if (!optional) check(object);
      },
      CallExpression({ callee, optional }) {
        if (!optional) check(callee);
      },
      NewExpression({ callee }) {
        check(callee);
      },
      TaggedTemplateExpression({ tag }) {
        check(tag);
      },
      ArrayPattern: checkPattern,
      ObjectPattern: checkPattern,
      ForOfStatement({ right }) {
        check(right);
      },
      SpreadElement({ argument, parent }) {
        // `{ ...undefined }` is empty.
        if (parent.type !== AST_NODE_TYPES.ObjectExpression) check(argument);
      },
      YieldExpression({ argument, delegate }) {
        if (delegate) check(argument);
      },
      BinaryExpression({ operator, right }) {
        if (operator === 'in' || operator === 'instanceof') check(right);
      },
    };
  },
});
