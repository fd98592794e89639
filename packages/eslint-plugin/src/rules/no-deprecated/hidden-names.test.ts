import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

/** Most names are cleared by the text of the program. In these, the text could mislead. */
const uses = (library: string, use: string) => ({
  code: `import * as library from './library';\n${use}`,
  files: { 'library.ts': library },
  errors: [{ messageId: 'deprecated' as const, line: 2 }],
});

const TAG = '\n/** @deprecated */\n';

new RuleTester().run('no-deprecated, on names that do not follow their tag', rule, {
  valid: [],
  invalid: [
    uses(`${TAG}const old = 1; export { old as renamed };`, 'library.renamed;'),
    uses(`${TAG}const old = 1; export { old as renamed };`, 'const { renamed } = library;'),
    uses(`${TAG}export default function old() {}`, 'library.default();'),
    uses(`export const box = {${TAG}'a:b': 1 };`, 'library.box["a:b"];'),
    uses(`const KEY = 'hidden'; export const box = {${TAG}[KEY]: 1 };`, 'library.box.hidden;'),
    uses(`export const box = {${TAG}// before: 1,\nafter: 1 };`, 'library.box.after;'),
    uses(`export const box = {${TAG}größe: 1 };`, 'library.box.größe;'),
    uses(
      `declare function mark(options: object): any; export class Box {${TAG}@mark({ a: 1 }) late = 1 }`,
      'new library.Box().late;',
    ),
    uses(
      `${TAG}function old() {} export const box: { fresh: typeof old } = null!;`,
      'library.box.fresh();',
    ),
    uses(`export declare const run: {${TAG}(): void };`, 'library.run();'),
    uses(`export declare const Maker: {${TAG}new (): object };`, 'new library.Maker();'),
    uses(`export class Box {${TAG}constructor() {} }`, 'new library.Box();'),
  ],
});

const usesStandard = (code: string) => ({
  code,
  errors: [{ messageId: 'deprecatedWithReason' as const, line: 2 }],
});

new RuleTester().run('no-deprecated, on the standard library by a detour', rule, {
  valid: ['declare const parse: typeof parseInt; parse("1");', '[1].keys(); new Error("a").name;'],
  invalid: [
    usesStandard('declare const text: Readonly<String>;\ntext.substr;'),
    usesStandard('declare const text: string | { substr: 1 };\ntext.substr;'),
    usesStandard(
      'const { encode } = { encode: null! as (typeof globalThis)["escape"] };\nencode("");',
    ),
    usesStandard(
      'declare global {\n/** @deprecated Gone. */ interface Math {} } let math: Math; export {};',
    ),
  ],
});
