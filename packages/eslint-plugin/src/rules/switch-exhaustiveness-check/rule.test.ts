import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const GIVEN = `declare const side: 'left' | 'right', sides: ('left' | 'right')[], text: string, flag: boolean;
enum Suit { Clubs, Hearts, Love = 1 } declare const suit: Suit;
`;

const keeps = (code: string, options = {}) => ({ code: GIVEN + code, options: [options] as const });

/** `@` in the code marks where the suggestion puts the cases. */
function misses(code: string, labels: string[], options = {}) {
  const clauses = labels.map((label) => {
    const message = label.replace(/^'(.*)'$/, '$1').replace(/['\\]/g, '\\$&');
    return `\n  case ${label}: throw new Error('Unhandled ${message}');`;
  });
  const output = GIVEN + code.replace('@', () => clauses.join(''));
  return {
    ...keeps(code.replace('@', ''), options),
    errors: [
      {
        messageId: 'missingCases' as const,
        suggestions: [{ messageId: 'addCases' as const, output }],
      },
    ],
  };
}

const BOTH = `case 'left': case 'right': break;`;
const noNeedlessDefault = { allowDefaultCaseForExhaustiveSwitch: false };

new RuleTester().run('switch-exhaustiveness-check', rule, {
  valid: [
    keeps(`switch (side) { ${BOTH} default: }`),
    keeps(`switch (sides[0]) { ${BOTH} }`),
    keeps(`switch (text) { case 'a': }`),
    keeps('switch (true) { case flag: }'),
    keeps('switch (suit) { case 0: case Suit.Love: }'),
    keeps(
      `declare const v: string | null | (() => 1); switch (typeof v) { case 'string': case 'object': case 'function': }`,
    ),
    keeps(`switch (side) { case 'left': default: }`, { considerDefaultExhaustiveForUnions: true }),
    keeps(`switch (text) { case 'a': // No default\n}`, { requireDefaultForNonUnion: true }),
    keeps(`switch (side) { case 'left': /* rest ignored */ }`, {
      considerDefaultExhaustiveForUnions: true,
      defaultCaseCommentPattern: '^rest',
    }),
    keeps(`switch (sides[0]) { ${BOTH} default: }`, noNeedlessDefault),
    keeps(`switch (text) { ${BOTH} default: }`, noNeedlessDefault),
  ],
  invalid: [
    misses(`switch (side) {\n  case 'left': break; // done@\n}`, [`'right'`]),
    misses(`switch (side) {@\n  case 'left':\n  default: break;\n}`, [`'right'`]),
    misses('switch (flag) {\n  case true: { break; }@\n  default:\n}', ['false']),
    misses('switch (suit) {@\n  case Suit.Love:\n}', ['Suit.Clubs']),
    misses('declare const v: 2 | 10n | null | undefined | string; switch (v) {@\n}', [
      '2',
      '10n',
      'null',
      'undefined',
    ]),
    misses(`declare const v: ('a' | 'b') & { brand: 1 }; switch (v) {@\n  case 'a':\n}`, [`'b'`]),
    misses(`function f<T extends 1 | 2>(v: T) { switch (v) {@\n  case 1:\n} }`, ['2']),
    misses(`declare const v: number | Date; switch (typeof v) {@\n  case 'number':\n}`, [
      `'object'`,
    ]),
    misses(
      'const on = Symbol(), off = Symbol(); declare const v: typeof on | typeof off; switch (v) {@\n  case on:\n}',
      ['off'],
    ),
    misses(
      `namespace N { export enum E { A, "o'k\\\\" } } declare const v: N.E; switch (v) {@\n}`,
      ['N.E.A', `N.E['o\\'k\\\\']`],
    ),
    misses('enum One { Only } declare const v: One; switch (v) {@\n}', ['One.Only']),
    {
      ...misses(
        `import { Mode as M } from './mode'; declare const v: M; switch (v) {@\n  case M.On:\n}`,
        ['M.Off'],
      ),
      files: { 'mode.ts': 'export enum Mode { On, Off }' },
    },
    {
      ...keeps('switch (text) {}', { requireDefaultForNonUnion: true }),
      errors: [
        {
          messageId: 'missingDefault',
          data: { value: 'text', type: 'string' },
          suggestions: [
            {
              messageId: 'addDefault',
              output: `${GIVEN}switch (text) {\n  default: throw new Error('Unhandled value');\n}`,
            },
          ],
        },
      ],
    },
    {
      ...keeps(`switch (side) { ${BOTH}\ndefault: }`, noNeedlessDefault),
      errors: [{ messageId: 'needlessDefault', line: 4 }],
    },
    {
      ...keeps(`switch (side) { ${BOTH}\n// no default\n}`, noNeedlessDefault),
      errors: [{ messageId: 'needlessDefault', line: 4 }],
    },
  ],
});
