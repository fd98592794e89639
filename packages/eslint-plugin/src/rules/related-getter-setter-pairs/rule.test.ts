import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (code: string) => `declare const key: unique symbol;
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

new RuleTester().run('related-getter-setter-pairs', rule, {
  valid: [
    'class Box { get size(): number { return 1; } set size(value: number | string) {} }',
    'class Box { get size() { return 1; } set size(value: 1 | 2) {} }',
    'class Box { get size(): number { return 1; } set size(value) {} }',
    'class Box { static get size(): number { return 1; } set size(value: string) {} }',
    'interface Box { get [key](): number; set key(value: string) }',
  ].map(given),
  invalid: [
    ...reports(
      'mismatch',
      'class Box { get size(): number | undefined { return 1; } set size(value: number) {} }',
      'class Box { set #size(value: string) {} get #size(): number { return 1; } }',
      'abstract class Box { abstract get size(): number; abstract set size(value: string); }',
      'interface Box { get [key](): number; set [key](value: string) }',
      "type Box = { get 'size'(): number; set size(value: string) };",
      'const box = { get size(): number { return 1; }, set size(value: string) {} };',
    ),
  ],
});
