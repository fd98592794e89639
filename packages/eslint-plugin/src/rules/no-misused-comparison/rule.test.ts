import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const tester = new RuleTester({
  files: {
    'given.d.ts': `
      interface Point { x: number }
      declare const p: Point, q: Point, points: Point[], seen: Set<Point>, byPath: Map<string[], 1>;
      declare const from: Date, to: Date, maybe: Date | undefined, NEVER: Date, days: Date[];
      declare const ids: number[], loose: any, wide: {}, cents: number & { unit: 'cents' };`,
  },
});

const reports = (
  messageId: 'dates' | 'freshObject' | 'noOrder',
  code: string,
  output?: string,
) => ({
  code,
  errors: [
    { messageId, suggestions: output ? [{ messageId: 'compareTimes' as const, output }] : [] },
  ],
});

tester.run('no-misused-comparison', rule, {
  valid: [
    'from < to; p.x >= q.x; loose > loose; wide < wide; cents < cents; ids.length > 0;',
    'declare const a: { valueOf(): number }; a < a;',
    'declare const a: { [Symbol.toPrimitive](): number }; a < a;',
    'class Version { toString() { return "1"; } } new Version() < new Version();',
    'declare const a: Number, b: { length: number }; a < a; b < b;',
    'function max<T>(a: T, b: T) { return a > b; }',
    'p === q; maybe === undefined; maybe != null; from === NEVER; from === loose;',
    'const same = from === to || from.getTime() === to.getTime();',
    'function same() { if (from === to) return true; return from.getTime() === to.getTime(); }',
    'points.includes(p); seen.has(p); seen.add({ x: 1 }); "a".includes(`a`);',
    'const origin = { x: 0 }; points.includes(origin);',
    'class Points extends Set<Point> { override has(_: Point) { return true; } } new Points().has({ x: 1 });',
    'declare const api: { get(query: object): 1 }; api.get({ x: 1 });',
  ],
  invalid: [
    {
      code: 'p > q;',
      errors: [{ messageId: 'noOrder', data: { operator: '>', code: 'p', type: 'Point' } }],
    },
    reports('noOrder', 'ids <= ids;'),
    reports('noOrder', '[1, 10] < [1, 9];'),
    reports('noOrder', 'loose > ids;'),
    reports('noOrder', 'from.getTime < to.getTime;'),
    reports('noOrder', 'function f<T extends Point>(a: T, b: T) { return a < b; }'),
    reports('noOrder', 'declare const a: { valueOf(): never; toString(): string }; a < a;'),
    reports('dates', 'from === to;', 'from.getTime() === to.getTime();'),
    reports(
      'dates',
      '(maybe ?? to) != new Date(0);',
      '((maybe ?? to).getTime()) != new Date(0).getTime();',
    ),
    reports('dates', 'maybe !== to;'),
    reports('dates', 'days[0] === to;'),
    reports('freshObject', 'points.includes({ x: 1 });'),
    reports('freshObject', 'points.indexOf({ ...p } as Point);'),
    reports('freshObject', 'days.includes(new Date(0));'),
    reports('freshObject', 'seen?.delete({ x: 1 });'),
    reports('freshObject', 'byPath.get(["a"]);'),
  ],
});
