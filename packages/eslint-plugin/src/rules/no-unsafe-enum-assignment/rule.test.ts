import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (code: string) => `enum Level { Low, High }
enum Mode { Read = 1, Write = 2 }
enum Tone { Soft = 'soft', 'very-loud' = 'loud' }
declare let level: Level, mode: Mode, tone: Tone, count: number, counts: number[], flag: boolean;
declare function set(level: Level, ...more: Level[]): void;
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

new RuleTester().run('no-unsafe-enum-assignment', rule, {
  valid: [
    'level = Level.High; count = level; set(level, Level.Low); count++;',
    'declare const loose: any, vague: unknown; level = loose; level = vague as Level;',
    "const open: Level | number = 1; const other: Tone | 'mute' = 'mute';",
    'mode = Mode.Read | Mode.Write; mode &= ~Mode.Read; mode = flag ? mode ^ Mode.Read : mode;',
    'const both = Mode.Read | Mode.Write; mode = both;',
    "declare let label: Level | string; label += '!';",
    'declare const given: { level: number }; const kept: { level: Level } | { level: number } = given;',
    'Level[0]; counts[0]; declare const byLevel: Record<Level, string>; byLevel[level];',
    'interface Tower<T> { above: Tower<Tower<T>> } interface Spire<T> { above: Spire<Spire<T>> } declare const tower: Tower<1>; const spire: Spire<1> = tower;',
  ].map(given),
  invalid: [
    ...reports(
      'notAMember',
      'const start: Level = 1;',
      'level = flag ? Level.Low : count;',
      'mode |= 1;',
      'mode = Mode.Read + Mode.Write;',
      'mode = Level.Low | Level.High;',
      'set(1);',
      'set(level, ...counts);',
      'declare function keep<T extends Level>(value: T): void; keep(count);',
      'const levels: Level[] = [level, 1];',
      'const levels: readonly Level[] = [...counts];',
      'const task: { level: Level } = { level: 1 };',
      'const task: { level: Level } = { level: 1 } as const;',
      'const given = { task: { level: 1 } }; const job: { task: { level: Level } } = { ...given };',
      'declare const given: Record<string, number>; const levels: Record<string, Level> = given;',
      ...[
        ['ReturnType<T>', '() => Level'],
        ['Awaited<ReturnType<T>>', '() => Promise<Level>'],
        ['Parameters<T>[0]', '(level: Level) => void'],
      ].map(
        ([member, source]) =>
          `interface Call<T extends (...args: any) => any> { values: ${member}[] } declare const given: { values: number[] }; const call: Call<${source}> = given;`,
      ),
      'interface Made<T extends new () => any> { value: InstanceType<T> } declare const given: { value: { level: number } }; const made: Made<new () => { level: Level }> = given;',
      'interface Read<T extends { get(): unknown }> { last: { value: ReturnType<T["get"]> } } declare const given: { last: { value: number } }; const read: Read<{ get(): Level }> = given;',
      'interface Keyed<T> { key: keyof T } declare const given: { key: 0 }; const keyed: Keyed<Record<Level, string>> = given;',
      'interface Chosen<T> { value: T extends string ? Level : never } declare const given: { value: number }; const chosen: Chosen<string> = given;',
      '({ level } = { level: 1 });',
      'function f(start: Level = 0) {}',
      'class Task { level: Level = 1; }',
      'interface Ranked { level: Level } class Task implements Ranked { level = 1; }',
      'class Task { level = Level.Low; } class Chore extends Task { level = 1; }',
      'async function read(): Promise<Level> { return count; }',
      'const read: () => Level = () => 1;',
      'function* read(): Generator<Level> { yield 1; }',
      'count as Level;',
      'declare const words: string[]; words as Tone[];',
      'declare const byLevel: Record<Level, string>; byLevel[0];',
      'declare const byLevel: { [Level.Low]: string }; byLevel[0];',
    ),
    ...reports('arithmetic', 'level++;', 'level += 1;', 'mode <<= 1;'),
    {
      code: given('declare const Meter: (props: { level: Level }) => any; <Meter level={1} />;'),
      filename: 'file.tsx',
      compilerOptions: { jsx: 'preserve' },
      errors: [{ messageId: 'notAMember' }],
    },
    {
      code: "import { set } from './levels'; set(1);",
      files: {
        'levels.ts': 'enum Level { Low, High } export declare function set(level: Level): void;',
      },
      errors: [{ messageId: 'notAMember' }],
    },
  ],
});
