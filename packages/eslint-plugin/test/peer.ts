import type { TSESLint } from '@veritype/type-utils/eslint';
import peer from 'typescript-eslint';

export const peerRules = (
  peer.plugin as unknown as { rules: Record<string, TSESLint.RuleModule<string, unknown[]>> }
).rules;
