import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (code: string) => `enum Level { Low, High }
enum Mode { Read = 1, Write = 2 }
enum Tone { Soft = 'soft', 'very-loud' = 'loud' }
declare let level: Level, mode: Mode, tone: Tone, count: number, counts: number[], flag: boolean;
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

const suggests = (code: string, output: string) => ({
  code: given(code),
  errors: [
    {
      messageId: 'foreignValue' as const,
      suggestions: [{ messageId: 'useMember' as const, output: given(output) }],
    },
  ],
});

const files = { 'side.ts': 'export enum Side { Left, Right }' };

new RuleTester().run('no-unsafe-enum-comparison', rule, {
  valid: [
    'level === Level.Low; count === 1; level + 1;',
    'declare const loose: any, vague: unknown; level === loose; vague === level;',
    'declare const maybe: Level | undefined; maybe === undefined; maybe == null;',
    "declare const open: Tone | 'mute'; open === 'mute';",
    '(mode & Mode.Read) === Mode.Read; (mode & Mode.Read) !== 0;',
    'switch (tone) { case Tone.Soft: break; default: }',
  ].map(given),
  invalid: [
    ...reports(
      'foreignValue',
      'level === count;',
      'level < mode;',
      'level > 7;',
      'level === /* low */ -(/* zero */ 1);',
      'declare const maybe: number | undefined; level === maybe;',
      'switch (count) { case Level.Low: }',
      'function f(Level: string) { return level === 0; }',
    ),
    suggests('level === 0;', 'level === Level.Low;'),
    suggests('(1) != level;', '(Level.High) != level;'),
    suggests('tone === `loud`;', 'tone === Tone["very-loud"];'),
    suggests("switch (tone) { case'soft': }", 'switch (tone) { case Tone.Soft: }'),
    suggests(
      '<T extends Level>(value: T) => value === 1;',
      '<T extends Level>(value: T) => value === Level.High;',
    ),
    suggests(
      'namespace Ui { export enum One { Only } } (one: Ui.One) => one === 0;',
      'namespace Ui { export enum One { Only } } (one: Ui.One) => one === Ui.One.Only;',
    ),
    {
      ...suggests(
        "import { Side as S } from './side'; (side: S) => side === 0;",
        "import { Side as S } from './side'; (side: S) => side === S.Left;",
      ),
      files,
    },
    {
      code: "import type { Side } from './side'; (side: Side) => side === 0;",
      files,
      errors: [{ messageId: 'foreignValue', suggestions: [] }],
    },
  ],
});
