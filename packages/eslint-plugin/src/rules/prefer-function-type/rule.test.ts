import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const { fixed, reported, suggested } = casesOf('onlySignature', 'useFunctionType');
const self = casesOf('thisType');

new RuleTester().run('prefer-function-type', rule, {
  valid: [
    'type A = () => void; interface B { (): void; a: 1 } interface C { (): void; (a: 1): void }',
    'interface A extends Error { (): void }',
    'interface A { (): void } interface A { a: 1 }',
    'declare global { interface A { (): void } }',
  ],
  invalid: [
    fixed('interface A<T> { (a: T): void; }', 'type A<T> = (a: T) => void;', WITHOUT_TYPES),
    fixed('export interface A extends Function { new (): A }', 'export type A = new () => A'),
    fixed(
      'declare interface A { (a: unknown): a is 1, } let a;',
      'declare type A = (a: unknown) => a is 1; let a;',
    ),
    fixed(
      'export interface A {\r\n  /** Runs. */\r\n  (): void; // soon\r\n}',
      '/** Runs. */\r\n// soon\r\nexport type A = () => void;',
    ),
    fixed('let a: { /* kept */ (): void };', 'let a: /* kept */ () => void;'),
    fixed('let a: { (): void } | 1;', 'let a: (() => void) | 1;'),
    fixed('let a: keyof { (): void };', 'let a: keyof (() => void);'),
    fixed('let a: ({ (): void })[];', 'let a: (() => void)[];'),
    fixed(
      'type A<T> = { (): void } extends T ? 1 : 2;',
      'type A<T> = (() => void) extends T ? 1 : 2;',
    ),
    fixed(
      'type A<T> = T extends { (): T extends 1 ? 1 : 2 } ? 1 : 2;',
      'type A<T> = T extends (() => T extends 1 ? 1 : 2) ? 1 : 2;',
    ),
    fixed('let a: Set<{ <T>(): T }>;', 'let a: Set< <T>() => T>;'),
    fixed('let a = Date as{ new (): Date };', 'let a = Date as new () => Date;'),
    suggested('export interface A { (): void }', 'export type A = () => void', WITHOUT_TYPES),
    reported('export default interface A { (): void }'),
    self.reported('interface A { (): this }'),
  ],
});
