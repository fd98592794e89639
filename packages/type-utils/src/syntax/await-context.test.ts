import { ENGINES, inspect } from '../../test/inspect';
import { canAwaitAt } from './await-context';

const NODE = { module: 'nodenext', moduleResolution: 'nodenext' };

describe.each(ENGINES)('%s', (engine) => {
  it.each([
    ['async () => { job; };', {}, true],
    ['async (a = job) => {};', {}, false],
    ['async () => { () => job; };', {}, false],
    ['async () => { class A { a = job; } };', {}, false],
    ['namespace A { job; }', {}, false],
    ['job;', {}, true],
    ['job;', { moduleDetection: 'auto' }, false],
    ['job; export {};', { moduleDetection: 'auto' }, true],
    ['job; export {};', { module: 'commonjs' }, false],
    ['job; export {};', { target: 'es2016' }, false],
    ['job; export {};', NODE, false],
    ['job; import.meta;', NODE, true],
    ['job; await 1;', NODE, true],
  ])('in `%s` with %j: %s', (code, compilerOptions, expected) => {
    expect(
      inspect(engine, code, ({ types, find }) => canAwaitAt(types, find('job')), {
        compilerOptions,
      }),
    ).toBe(expected);
  });
});
