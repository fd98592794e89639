import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (
  code: string,
) => `declare const loose: any, looseList: any[], looseSet: Set<any>, flag: boolean;
declare const row: { cell: any; id: number };
${code}`;

const reports = (messageId: keyof typeof rule.meta.messages, ...cases: string[]) =>
  cases.map((code) => ({ code: given(code), errors: [{ messageId }] }));

const jsx = { filename: 'file.tsx', compilerOptions: { jsx: 'preserve' } };

new RuleTester().run('no-unsafe-assignment', rule, {
  valid: [
    ...[
      'const kept: unknown = loose; class Holder { kept: unknown = loose; }',
      'const wrapped: { loose?: unknown } = { loose };',
      'const wrapped: unknown = { inner: [{ loose }] };',
      'const copy: readonly unknown[] = [...looseList];',
      'const pages: Map<string, number>[] = [1, 2].map(() => new Map());',
      'const same = looseList; const wider: Set<unknown> = looseSet;',
      'const { id, ...rest } = row;',
      'const { cell }: { cell: unknown } = row; const [first]: unknown[] = looseList;',
      'let kept: unknown; ({ cell: kept } = row); [kept] = looseList;',
      'let ages: Map<string, number> | undefined; ages ??= new Map(); ages = flag ? ages : new Map();',
      'const pages: Map<string, number>[] = [new Map()]; const slots: string[] = new Array(3);',
      'const later: Promise<Map<string, number>> = Promise.resolve(new Map());',
      'function read<T extends { cell: any }, K extends keyof T>(from: T, key: K) { const value = from[key]; }',
      'type Tree = Tree[]; declare const tree: Tree; const copy: Tree[] = tree;',
    ].map(given),
    {
      code: given('declare const Log: (props: { data: unknown }) => any; <Log data={loose} />;'),
      ...jsx,
    },
  ],
  invalid: [
    ...reports(
      'anyStored',
      'const value = loose;',
      "const value: string = flag ? loose : 'a';",
      'let value: string | undefined; value ??= loose;',
      'const [first] = loose;',
      'function f(value = loose) {}',
      'class Holder { value = loose; }',
      'class Holder { accessor value: string = loose; }',
      'const wrapped = { loose };',
      'const wrapped: { loose: string } = { loose };',
    ),
    ...reports(
      'anyInside',
      'const names: readonly string[] | undefined = looseList;',
      'const names: string[] = [loose];',
      'const nested: Set<Set<string>> = new Set([looseSet]);',
      'const ages: Map<string, number> = new Map<any, any>();',
      'declare const old: Map<any, any>; const ages: Map<string, number> = flag ? new Map() : old;',
      'const wrapped: { names: Set<string> } = { names: looseSet };',
    ),
    ...reports(
      'anyDestructured',
      'const [first] = looseList;',
      'const [first] = looseSet;',
      'const [, second] = [1, loose];',
      'const { cell = 1 } = row;',
      'const { row: { cell } } = { row };',
      'declare const bag: Record<string, any>; const { size } = bag;',
      'let name: string; ({ cell: name } = row);',
    ),
    ...reports('anySpread', 'const copy = [...looseList];', 'const copy: unknown[] = [...loose];'),
    {
      code: given('declare const Log: (props: { data: string }) => any; <Log data={loose} />;'),
      ...jsx,
      errors: [{ messageId: 'anyStored' }],
    },
  ],
});
