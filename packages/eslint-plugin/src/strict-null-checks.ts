import { getTypes } from '@veritype/type-utils';
import type { TSESLint } from '@veritype/type-utils/eslint';

/** The message of every rule that cannot work without `strictNullChecks`. */
export const strictNullChecksMessage = {
  noStrictNullCheck:
    'This rule needs `strictNullChecks`: without it, types do not say what can be `null` or `undefined`. Turn on `strict` or `strictNullChecks` in the tsconfig, or turn the rule off.',
};

/** The option with which a user runs such a rule all the same. */
export const runWithoutStrictNullChecksSchema = {
  allowRuleToRunWithoutStrictNullChecksIKnowWhatIAmDoing: {
    type: 'boolean',
    description: 'Run without `strictNullChecks`, where many findings will be wrong.',
  },
} as const;

/** Reports once if `strictNullChecks` is off, and says whether the rule should go on. */
export function requireStrictNullChecks<MessageId extends string>(
  context: Readonly<TSESLint.RuleContext<MessageId | 'noStrictNullCheck', readonly unknown[]>>,
  runAnyway: boolean | undefined,
): boolean {
  if (runAnyway === true || getTypes(context).settings.strictNullChecks) return true;
  context.report({ loc: { line: 1, column: 0 }, messageId: 'noStrictNullCheck' });
  return false;
}
