import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const constant = (code: string, outcome: string) => [
  { messageId: 'constant' as const, data: { code, outcome } },
];

new RuleTester({ allowTypeErrors: true }).run('no-constant-condition', rule, {
  valid: [
    'if (a) {} else if (a && b) {} a ? 1 : 2; for (;;) {}',
    'const VERBOSE = true, LEVEL = 1 + 2, OFF = !1; if (VERBOSE) {} if (LEVEL > 2) {} if (OFF) {}',
    'let state = {}; state = a; if (state) {}',
    'if (early) {} var early = {};',
    'if (+{ valueOf: () => a }) {}',
    'function f(undefined, Boolean) { if (undefined) {} if (Boolean(1)) {} }',
    'while (true) {}',
    'function isUrl() { try { if (new URL(a)) return true; } catch {} }',
    {
      code: 'if (!([] === null)) {} if (true || a) {}',
      options: [{ checkBinaryExpressions: false }],
    },
    { code: 'function* ids() { while (true) yield 1; }', options: [{ checkLoops: 'all' }] },
    { code: 'while (1) {} do {} while (0); for (; 1; ) {}', options: [{ checkLoops: 'none' }] },
    { code: 'while (1) {}', options: [{ checkLoops: false }] },
  ],
  invalid: [
    { code: 'if (true || a) {}', errors: constant('true || a', 'always truthy') },
    { code: 'if (a = 0) {}', errors: constant('a = 0', 'always falsy') },
    { code: 'if (1 < 2) {}', errors: constant('1 < 2', 'the same every time') },
    {
      code: 'if (`id-${a}` as string) {}',
      errors: constant('`id-${a}` as string', 'always truthy'),
    },
    {
      code: 'const seen = new Set(), same = seen; same ? 1 : 2;',
      errors: constant('same', 'always truthy'),
    },
    {
      code: 'let never = []; if (!never) {}',
      filename: 'file.js',
      errors: constant('!never', 'always falsy'),
    },
    { code: 'do {} while (true);', errors: constant('true', 'always truthy') },
    {
      code: 'while (true) {}',
      options: [{ checkLoops: true }],
      errors: constant('true', 'always truthy'),
    },
    {
      code: 'function* f() { while (1) { function* g() { yield; } } }',
      errors: constant('1', 'always truthy'),
    },
    { code: 'function* f() { for (yield; 1; ) {} }', errors: constant('1', 'always truthy') },
    {
      code: "if (a === 'yes' || 'y') {}",
      errors: [
        {
          messageId: 'loneOperand',
          data: {
            code: "a === 'yes' || 'y'",
            outcome: 'always truthy',
            operand: "'y'",
            operator: '||',
          },
        },
      ],
    },
  ],
});
