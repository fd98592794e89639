import {
  getTypes,
  isTopType,
  memoize,
  possibleTypes,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';
import {
  enclosingFunction,
  type FunctionNode,
  isFunctionNode,
  returnedExpressionsOf,
} from '@veritype/type-utils/syntax';

import { coreRuleListeners, standIn } from '../../core-rule';
import { createRule } from '../../create-rule';

const MESSAGES = {
  missingReturn:
    'This function returns a value on some paths, and can also reach its end without one. Add a `return` at the end.',
  missingReturnValue:
    'This `return` gives no value, but an earlier one of the same function does. Give a value in both, or in neither.',
  unexpectedReturnValue:
    'This `return` gives a value, but an earlier one of the same function does not. Give a value in both, or in neither.',
};

export default createRule<[{ treatUndefinedAsUnspecified?: boolean }], keyof typeof MESSAGES>({
  name: 'consistent-return',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Require a function to return a value on every path or on none',
      requiresTypeChecking: true,
      replaces: 'consistent-return',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          treatUndefinedAsUnspecified: {
            type: 'boolean',
            description:
              'Counts `return undefined`, or any value of that type, as a bare `return`.',
          },
        },
      },
    ],
    defaultOptions: [{ treatUndefinedAsUnspecified: false }],
    messages: MESSAGES,
  },
  create(context, options) {
    const types = getTypes(context);

    /** The alternatives of what its `return` statements give, by itself and by its overloads. */
    function resultsOf(fn: FunctionNode): readonly Type[] {
      const own = types.declarationOf(fn)?.signature;
      const overloads = 'id' in fn && fn.id ? types.typeOf(fn.id).callSignatures : [];
      return [...(own ? [own] : []), ...overloads].flatMap(({ returnType }) => {
        if (fn.generator) return possibleTypes(returnType.typeArguments[1] ?? returnType);
        return possibleTypes(fn.async ? (returnType.awaited ?? returnType) : returnType);
      });
    }

    /** `return;` beside `return log()` is no slip where the result is `void`. */
    const mayReturnNothing = memoize(
      (fn: FunctionNode): boolean =>
        returnedExpressionsOf(context.sourceCode, fn).length > 0 &&
        resultsOf(fn).some(({ kind }) => kind === 'void'),
    );

    /** After an exhaustive `switch`, say: otherwise the result would admit `undefined`. */
    function cannotReachEnd(fn: FunctionNode): boolean {
      const results = types.settings.strictNullChecks ? resultsOf(fn) : [];
      return (
        results.length > 0 &&
        !results.some((each) => isTopType(each) || primitiveOf(each) === 'undefined')
      );
    }

    const core = coreRuleListeners('consistent-return', context, options, (report) => {
      const { node, loc = node.loc } = report;
      if (isFunctionNode(node) && cannotReachEnd(node)) return;
      context.report({ node, loc, messageId: report.messageId as keyof typeof MESSAGES });
    });

    return {
      ...core,
      ReturnStatement(node) {
        const { argument } = node;
        const fn = argument ? undefined : enclosingFunction(node);
        if (fn && mayReturnNothing(fn)) return;
        const isUnspecified =
          options[0].treatUndefinedAsUnspecified &&
          argument &&
          types.typeOf(argument).kind === 'undefined';
        core.ReturnStatement?.(isUnspecified ? standIn(node, { argument: null }) : node);
      },
    };
  },
});
