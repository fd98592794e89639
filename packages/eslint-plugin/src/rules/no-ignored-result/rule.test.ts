import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const tester = new RuleTester({
  files: {
    'given.d.ts': `
      declare const text: string, tags: string[], fixed: readonly number[], ready: boolean;
      declare const prices: Map<string, number>, bytes: Uint8Array, day: Date, loose: any;
      declare function log(value: unknown): string;
      declare const either: string | string[] | undefined;`,
    'money.ts': 'export class Money { plus(_: Money) { return this; } round() { return this; } }',
  },
});

const dropped = (code: string, output?: string) => ({
  code,
  errors: [
    {
      messageId: 'builtIn' as const,
      suggestions: output ? [{ messageId: 'assign' as const, output }] : [],
    },
  ],
});

tester.run('no-ignored-result', rule, {
  valid: [
    'tags.push(text); tags.sort(); tags.reverse(); prices.set(text, 1); day.setHours(0);',
    'const a = text.trim(); log(text.trim()); void text.trim(); text.trim() && log(1);',
    'const tidy = () => text.trim();',
    'tags.map(log); tags.map((tag) => log(tag)); tags.some(loose); tags.map(async () => 1);',
    'let n = 0; tags.filter(() => n++); tags.find((tag) => { throw tag; });',
    'tags.map((tag) => fixed.map(() => log(tag)));',
    'text.replace(/a/g, (match) => log(match));',
    'JSON.parse(text); day.toISOString(); Math.random(); decodeURI(text);',
    'function f(count: number) { try { text.repeat(count); return true; } catch { return false; } }',
    'loose.trim(); new URLSearchParams().get(text);',
    'class Log extends Array<string> { override concat() { log(1); return []; } } new Log().concat();',
    'declare const route: { replace(to: string): void } | string; (route as any).replace(text);',
    'declare const place: { slice(): void } | string; place.slice();',
    'const parseInt = log; parseInt(text);',
    'import { Money } from "./money"; new Money().round();',
  ],
  invalid: [
    {
      code: 'text.trim();',
      errors: [{ messageId: 'builtIn', data: { callee: 'text.trim', type: 'string' } }],
    },
    dropped('either?.slice(1);'),
    dropped('ready && tags.concat(text);'),
    dropped('ready ? log(1) : fixed.toSorted((a, b) => a - b);'),
    dropped('for (text.slice(1); ready; ) {}'),
    dropped('tags.filter(Boolean);'),
    dropped('tags.map((tag) => tag.trim().split("").map((each) => each.length));'),
    dropped('tags.includes(loose);'),
    dropped('prices.get(text);'),
    dropped('bytes.subarray(1);'),
    dropped('day.getTime();'),
    dropped('Math.max(...fixed);'),
    dropped('Object.keys(prices);'),
    dropped('parseInt(text, 10);'),
    dropped('(1.5).toFixed(1);'),
    dropped('log.bind(null);'),
    dropped('try { log(1); text.trim(); } catch {}'),
    dropped('function f<T extends string>(name: T) { name.trim(); }'),
    dropped('function f(form: { readonly name: string }) { form.name.trim(); }'),
    dropped(
      'function f(name: string) { name.trim().replace("a", "b"); }',
      'function f(name: string) { name = name.trim().replace("a", "b"); }',
    ),
    dropped(
      'class A { ids = [1]; f() { this.ids.filter((id) => id > 0); } }',
      'class A { ids = [1]; f() { this.ids = this.ids.filter((id) => id > 0); } }',
    ),
    {
      code: 'import { Money } from "./money"; const sum = new Money(); sum.plus(sum); sum.round();',
      options: [{ functions: [{ from: 'file', name: 'plus' }] }],
      errors: [{ messageId: 'listed', data: { callee: 'sum.plus', type: 'Money' } }],
    },
  ],
});
