import { version } from '../package.json';
import type { Rule } from './create-rule';
import * as ruleModules from './rules';

export type { Rule, RuleDocs } from './create-rule';

export const meta = { name: '@veritype/eslint-plugin', namespace: '@veritype', version };

export const rules: Readonly<Record<string, Rule>> = { ...ruleModules };
