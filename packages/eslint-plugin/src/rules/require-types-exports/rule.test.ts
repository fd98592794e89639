import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const given = (code: string) => `interface Job { id: number } ${code}`;
const needsExport = (
  code: string,
  name = 'Job',
  messageId: 'unexportedType' | 'unexportedValue' = 'unexportedType',
) => ({
  code,
  errors: [
    {
      messageId,
      data: { name },
      suggestions: [{ messageId: 'addExport' as const, output: `export ${code}` }],
    },
  ],
});

new RuleTester().run('require-types-exports', rule, {
  valid: [
    ...[
      'function run(job: Job) {}',
      'export function run(job: Job) {} export type { Job };',
      'export function run(job: Job) {} export default Job;',
      'export function run<Job>(job: Job, date: Date) {}',
      'export function run() { const job: Job = { id: 1 }; return job.id; }',
      'export const first = { id: 1 } satisfies Job;',
      'const job: Job = { id: 1 }; export const { id } = job, copy = { ...job };',
      'export function run(): void; export function run(job?: Job) {}',
      'export class Queue { private a?: Job; protected b?: Job; #c?: Job; private constructor(job: Job) {} }',
      'export class Queue { add(): void; add(job?: Job) {} }',
      'namespace Hidden { export function run(job: Job) {} } export {};',
      'export declare namespace Api { interface Reply {} function get(): Reply; }',
    ].map(given),
    {
      code: "import type { Job } from './job'; export declare const job: Job;",
      files: { 'job.ts': 'export type Job = 1;' },
    },
    { code: given('export declare const job: Job;'), filename: 'file.d.ts' },
    'declare const brand: unique symbol; export type Id = string & { [brand]: true };',
    'export function make() { interface Local {} return {} as Local; }',
    'export function run(options: { id: number }) {}',
    {
      code: 'export type A = { a: { b: 1 } }; export interface B { a: { b: 1 } } export let c: {};',
      options: [{ checkInlineObjectTypes: true }],
    },
  ],
  invalid: [
    ...[
      'export function run(job: Job, next: Job) {}',
      'export const run = async (): Promise<Job[]> => [];',
      'export function run<T = Job>() {}',
      'export type Id = Job["id"];',
      'export interface Task extends Job {}',
      'export class Task implements Job { id = 1 }',
      'export class Queue { private constructor(readonly job: Job) {} }',
      'export abstract class Queue { abstract add(job: Job): void }',
      'export const jobs = new Map<string, Job>();',
      'export const make = () => ({ id: 1 }) as Job;',
      'export function make() { const job: Job = { id: 1 }; return { job }; }',
      'function make(): Job { return { id: 1 }; } export const job = make();',
      'const run = (job: Job) => {}; export { run as start };',
      'const base = { run(job: Job) {} }; export default Object.freeze({ all: [{ ...base }] });',
      'export namespace Api { export function run(job: Job) {} }',
    ].map((code) => needsExport(given(code))),
    needsExport('class Box {} export const box = new Box();', 'Box'),
    needsExport('class Box {} export class Crate extends Box {}', 'Box'),
    needsExport('enum Level { Low } export function log(level = Level.Low) {}', 'Level'),
    needsExport('namespace Db { export type Id = 1 } export type Key = Db.Id;', 'Db'),
    needsExport(
      'const sizes = [1]; export type Size = (typeof sizes)[number];',
      'sizes',
      'unexportedValue',
    ),
    {
      code: 'interface A {} interface A {} export let a: A;',
      errors: [
        {
          messageId: 'unexportedType',
          suggestions: [
            {
              messageId: 'addExport',
              output: 'export interface A {} export interface A {} export let a: A;',
            },
          ],
        },
      ],
    },
    {
      code: given('export let job: Job; export { job as Job };'),
      errors: [{ messageId: 'unexportedType' }],
    },
    {
      code: 'export function run(options: { retry: { times: 1 } }[]) {}',
      options: [{ checkInlineObjectTypes: true }],
      errors: [{ messageId: 'inlineObjectType', data: { type: '{ retry: { times: 1 } }' } }],
    },
  ],
});
