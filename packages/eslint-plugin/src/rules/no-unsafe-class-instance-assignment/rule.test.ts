import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (code: string) => `class Point { x = 0; }
class Pixel extends Point { colour = ''; }
interface Spot { x: number }
declare let point: Point, spot: Spot, spots: Spot[], flag: boolean;
declare function draw(...points: Point[]): void;
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

new RuleTester().run('no-unsafe-class-instance-assignment', rule, {
  valid: [
    `class Leaf { kind = 'leaf' } class Branch { kind = 'branch' }
    export const leaves = (node: Branch | Leaf, cause: unknown) => [node as Leaf, cause === undefined || (cause as Leaf)];`,
    'point = new Pixel(); spot = point; draw(point);',
    'declare const loose: any, vague: unknown; point = loose; point = vague as Point;',
    'const either: Point | Spot = spot; const partial: Partial<Point> = { x: 1 };',
    'point = Object.freeze(new Point()); point = Object.assign(new Point(), spot);',
    'point as Pixel; [point] as Pixel[];',
    'function keep<T extends Point>(value: T): Point { return value; }',
    'interface Marked extends Point { mark?: 1 } declare const marked: Marked; point = marked;',
    'const named = <T extends new (...all: any[]) => object>(Base: T) => class extends Base { id = 1; }; class City extends named(Point) {} point = new City();',
    'interface Sink<T> { put: (value: T) => void } declare const sink: Sink<object>; const points: Sink<Point> = sink;',
    "const error: Error = { name: '', message: '' };",
  ].map(given),
  invalid: [
    ...reports(
      'literal',
      'point = { x: 1 };',
      'point = flag ? point : { ...point };',
      'const maybe: Point | undefined = { x: 1 };',
      'const line: { from: Point[] } = { from: [{ x: 1 }] };',
      '({}) as Point;',
      '({ x: 1 }) satisfies Point;',
      'const origin = async (): Promise<Point> => ({ x: 0 });',
    ),
    ...reports(
      'lookalike',
      'point = spot;',
      'class Twin implements Point { x = 0; } point = new Twin();',
      'class Origin extends Point {} const origin: Origin = point;',
      'draw(spot);',
      'draw(...spots);',
      'spot as Point;',
      'const points: readonly Point[] = spots;',
      'const later: Promise<Point> = Promise.resolve(spot);',
      'function move(to: Point = spot) {}',
      'function read(): Point { return spot; }',
      'function* read(): Generator<Point> { yield spot; }',
      'class Pin { at: Point = spot; }',
    ),
    {
      code: given('declare const Dot: (props: { at: Point }) => any; <Dot at={spot} />;'),
      filename: 'file.tsx',
      compilerOptions: { jsx: 'preserve' },
      errors: [{ messageId: 'lookalike' }],
    },
  ],
});
