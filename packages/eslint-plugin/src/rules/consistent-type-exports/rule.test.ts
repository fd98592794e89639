import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const files = {
  'mixed.ts':
    'export type T = 1; export interface I {} export class C {} export const enum E {} export namespace N { export type X = 1; }',
  'types.ts': "import { C } from './mixed'; export type T = C; export * from './more';",
  'more.ts': "export interface More {} export type { C } from './mixed';",
  'effect.ts': "import './mixed'; export type T = 1;",
  'indirect.ts': "export * from './effect';",
  'typings.d.ts': 'export type T = 1;',
  'empty.ts': 'export {};',
};

const all = (code: string, output: string) => ({
  code,
  output,
  errors: [{ messageId: 'allAreTypes' as const }],
});
const some = (code: string, output: string) => ({
  code,
  output,
  errors: [{ messageId: 'someAreTypes' as const }],
});
const loadsModule = (code: string) => ({
  code,
  errors: [
    {
      messageId: 'allAreTypes' as const,
      suggestions: [
        { messageId: 'addType' as const, output: code.replace('export', 'export type') },
      ],
    },
  ],
});

new RuleTester({ files }).run('consistent-type-exports', rule, {
  valid: [
    "export { C, E, type T } from './mixed'; export type { I } from './mixed'; export {};",
    "export * from './mixed'; export * from './empty'; export type * as types from './types';",
    "import { T } from './mixed'; const T = 1; export { T };",
    "import * as types from './types'; export { types };",
    {
      code: "export { T } from './missing'; export { gone } from './mixed'; export * from './missing';",
      allowTypeErrors: true,
    },
  ],
  invalid: [
    all("export { T, N as M } from './mixed';", "export type { T, N as M } from './mixed';"),
    all(
      "export { type /* kept */ T, I } from './mixed';",
      "export type { /* kept */ T, I } from './mixed';",
    ),
    all(
      "import type { C } from './mixed'; export { C };",
      "import type { C } from './mixed'; export type { C };",
    ),
    all(
      "import { type C } from './mixed'; export { C };",
      "import { type C } from './mixed'; export type { C };",
    ),
    all("export { C } from './more';", "export type { C } from './more';"),
    all("export * from './types';", "export type * from './types';"),
    some(
      '  export { type T, C, I as J } from "./mixed"',
      '  export type { I as J, T } from "./mixed"\n  export { C } from "./mixed"',
    ),
    some(
      'type A = 1; const b = 1; export { A, b };',
      'type A = 1; const b = 1; export type { A };\nexport { b };',
    ),
    some(
      "export { T, /* kept */ C } from './mixed';",
      "export { type T, /* kept */ C } from './mixed';",
    ),
    {
      ...some("export { T, C } from './mixed';", "export { type T, C } from './mixed';"),
      options: [{ fixMixedExportsWithInlineTypeSpecifier: true }],
    },
    loadsModule("export * from './effect';"),
    loadsModule("export * from './indirect';"),
    loadsModule("export * from './typings';"),
    loadsModule("export * as types from './types';"),
    { ...loadsModule("export * from './types';"), compilerOptions: { verbatimModuleSyntax: true } },
  ],
});
