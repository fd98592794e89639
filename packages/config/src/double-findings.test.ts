import path from 'node:path';

import { Linter } from 'eslint';

import { scratchFile } from '../../rule-tester/src/scratch-project';
import { configs } from '.';

const CONDITION_RULES = /no-(constant-|misused-promises|unnecessary-condition)/;

const SLIPS = [
  'if (isAllowed()) text += 1;',
  'rows.filter(async (row) => row > 0);',
  'rows.filter(() => isAllowed());',
  "if (text === 'x' || 'y') text += 1;",
  'if (true || text) text += 1;',
  'if (typeof text === undefined) text += 1;',
  'if (!(text + 1 ?? 2)) text += 1;',
  'if ([] === rows) text += 1;',
  'if (!rows) text += 1;',
  'while (false) text += 1;',
];

const CODE = `declare let text: string, rows: number[], isAllowed: () => Promise<boolean>;
${SLIPS.join('\n')}`;

function findings(preset: unknown, rules: Linter.RulesRecord = {}) {
  const file = scratchFile('file.ts', {});
  return new Linter({ cwd: path.dirname(file) })
    .verify(CODE, [...(preset as Linter.Config[]), { rules }], file)
    .filter(({ ruleId }) => CONDITION_RULES.test(ruleId ?? ''))
    .map(({ line, ruleId }) => ({ slip: SLIPS[line - 2], ruleId }));
}

it.each(['recommendedTypeChecked', 'strictTypeChecked', 'all'] as const)(
  '%s gives each slip in a condition one finding',
  (name) => {
    expect(findings(configs[name]).map(({ slip }) => slip)).toEqual(SLIPS);
  },
);

it("lets no rule change another's findings", () => {
  const typed = '@veritype/no-unnecessary-condition';
  const others = (setting: Linter.RuleEntry) =>
    findings(configs.strictTypeChecked, { [typed]: setting }).filter(
      ({ ruleId }) => ruleId !== typed,
    );
  expect(others('off')).toHaveLength(SLIPS.length - 1);
  expect(others(['warn', { checkSyntacticConstants: true }])).toEqual(others('off'));
});
