import { getTypes } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  claimNode,
  excerpt,
  fixOrSuggest,
  hasCommentsInRange,
  isCallWithArguments,
  unusedAfterRemoving,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { parameterDefaultingTo } from './defaults';
import { resolvesTheSameWithout } from './inferred-call';

export default createRule({
  name: 'no-unnecessary-type-arguments',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow type arguments that repeat the default',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      repeatsDefault: '`{{argument}}` is the default of `{{parameter}}`. Remove the type argument.',
      removeLastUse: 'Remove the type argument, which may leave `{{name}}` unused.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    function removeLast(list: TSESTree.TSTypeParameterInstantiation): TSESLint.ReportFixFunction {
      return (fixer) => {
        const previous = list.params.at(-2);
        const comma = previous && sourceCode.getTokenAfter(previous, ({ value }) => value === ',');
        const end = sourceCode.getLastToken(list, { skip: 1 });
        const range: TSESTree.Range = comma && end ? [comma.range[0], end.range[1]] : list.range;
        if (hasCommentsInRange(sourceCode, range)) return null;
        const removal = fixer.removeRange(range);
        const startsInference = !previous && isCallWithArguments(list.parent);
        return startsInference ? [removal, ...claimNode(fixer, list.parent)] : removal;
      };
    }

    return {
      TSTypeParameterInstantiation(list) {
        const { parent, params } = list;
        const last = params.at(-1);
        const parameter = last && parameterDefaultingTo(types, list);
        if (!parameter) return;
        if (isCallWithArguments(parent) && !resolvesTheSameWithout(types, parent, last)) return;
        if (parent.type === AST_NODE_TYPES.JSXOpeningElement && params.length === 1) return;
        const name = unusedAfterRemoving(sourceCode, [last], types.settings);
        context.report({
          node: last,
          messageId: 'repeatsDefault',
          data: { argument: excerpt(sourceCode, last), parameter: parameter.symbol?.name },
          ...fixOrSuggest(name === undefined, {
            messageId: 'removeLastUse',
            data: { name },
            fix: removeLast(list),
          }),
        });
      },
    };
  },
});
