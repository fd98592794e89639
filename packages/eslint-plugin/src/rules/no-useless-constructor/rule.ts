import { getTypesIfConfigured } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { implementsOverloads, wouldLoseComments } from '@veritype/type-utils/syntax';

import { coreRuleTest } from '../../core-rule';
import { createRule } from '../../create-rule';
import { inheritsTheSame, repeatsLocalBase } from './inherited';

export default createRule({
  name: 'no-useless-constructor',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a constructor that does only what the default one does',
      preset: 'strict',
      replaces: 'no-useless-constructor',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      useless: 'This constructor does only what the class would do without one. Remove it.',
      remove: 'Remove the constructor.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const isReportedByCore = coreRuleTest('no-useless-constructor', context);

    function matters(node: TSESTree.MethodDefinition): boolean {
      const { accessibility, value, parent } = node;
      // `public` can open up the `protected` constructor of a base class.
      const setsAccess =
        accessibility === 'public'
          ? parent.parent.superClass !== null
          : accessibility !== undefined;
      return (
        setsAccess ||
        value.params.some(isMoreThanAParameter) ||
        implementsOverloads(sourceCode, value)
      );
    }

    /** Even a constructor that does nothing says who may call it, and with what. */
    function declaresNothingNew(node: TSESTree.MethodDefinition): boolean {
      if (/\.[cm]?jsx?$/.test(context.filename)) return true;
      const { superClass, decorators } = node.parent.parent;
      const hasParameters = node.value.params.length > 0;
      if (!superClass) return !hasParameters;
      // A decorator can read the types of the parameters, to inject dependencies.
      if (hasParameters && decorators.length > 0) return false;
      const types = getTypesIfConfigured(context);
      return types ? inheritsTheSame(types, node) : repeatsLocalBase(sourceCode, node);
    }

    /** Without a semicolon, the field above would run on into the member below. */
    function separatesMembers(node: TSESTree.MethodDefinition): boolean {
      const { body } = node.parent;
      const above = body[body.indexOf(node) - 1];
      const isOpen =
        above?.type.includes('Property') === true && sourceCode.getLastToken(above)?.value !== ';';
      return (
        isOpen &&
        ['[', '*', 'in', 'instanceof'].includes(sourceCode.getTokenAfter(node)?.value ?? '')
      );
    }

    return {
      MethodDefinition(node) {
        if (
          node.kind !== 'constructor' ||
          !node.value.body ||
          matters(node) ||
          !isReportedByCore(node) ||
          !declaresNothingNew(node)
        )
          return;
        const fix: TSESLint.ReportFixFunction = (fixer) =>
          fixer.replaceText(node, separatesMembers(node) ? ';' : '');
        context.report({
          loc: { start: node.loc.start, end: node.key.loc.end },
          messageId: 'useless',
          suggest: wouldLoseComments(sourceCode, node) ? [] : [{ messageId: 'remove', fix }],
        });
      },
    };
  },
});

// Parsers for JavaScript alone give a parameter no `decorators`.
function isMoreThanAParameter({
  type,
  decorators = [],
}: {
  type: AST_NODE_TYPES;
  decorators?: unknown[];
}): boolean {
  return type === AST_NODE_TYPES.TSParameterProperty || decorators.length > 0;
}
