import { coreRuleTest, deprecatedForCoreRule, standIn } from '../../core-rule';
import { createRule } from '../../create-rule';

/** A decimal number with a digit other than 0 before its exponent. */
const NOT_ZERO = /^[0._]*[1-9]/;

export default createRule({
  name: 'no-loss-of-precision',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow number literals with more digits than a number holds',
      replaces: 'no-loss-of-precision',
    },
    ...deprecatedForCoreRule('no-loss-of-precision'),
    schema: [],
    messages: {
      rounded: '`{{written}}` becomes `{{stored}}` at run time. Write that, or use a `bigint`.',
    },
  },
  create(context) {
    const isReportedByCore = coreRuleTest('no-loss-of-precision', context);
    return {
      Literal(node) {
        const { raw, value } = node;
        if (typeof value !== 'number') return;
        // ESLint 9.0 misses `1e-400`, and misreads a point with no digit after it.
        const isRounded =
          value === 0
            ? NOT_ZERO.test(raw)
            : isReportedByCore(standIn(node, { raw: raw.replace(/\.(?!\d)/, '') }));
        if (!isRounded) return;
        context.report({ node, messageId: 'rounded', data: { written: raw, stored: value } });
      },
    };
  },
});
