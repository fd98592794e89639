import { ENGINES, inspect } from '../../test/inspect';
import { isErrorObject } from './error-objects';
import { canHoldThenable, isPromise, isRejectableThenable, isThenable } from './promises';

describe.each(ENGINES)('on the %s engine', (engine) => {
  it.each([
    ['Promise<1>', 'promise rejectable thenable'],
    ['Promise<1> & { id: 1 }', 'promise rejectable thenable'],
    ['Task', 'promise rejectable thenable'],
    ['PromiseLike<1>', 'rejectable thenable'],
    ['{ then(...callbacks: (() => void)[]): void }', 'rejectable thenable'],
    ['{ then(done: () => void): void }', 'thenable'],
    ['{ then: string }', 'never'],
    ['string & {}', 'never'],
    ['object', ''],
    ['{}', ''],
    ['unknown', ''],
    ['Readonly<RangeError>', 'never error'],
    ['{ name: string; message: string }', 'never'],
  ])('classifies %s', (annotation, expected) => {
    const code = `interface Task extends Promise<1> {} declare const value: ${annotation}; value;`;
    const traits = inspect(engine, code, ({ types, find }) => {
      const type = types.typeOf(find('value'));
      return [
        isPromise(type) && 'promise',
        isRejectableThenable(type) && 'rejectable',
        isThenable(type) && 'thenable',
        !canHoldThenable(types.checker, type) && 'never',
        isErrorObject(type) && 'error',
      ];
    });
    expect(traits.filter(Boolean).join(' ')).toBe(expected);
  });
});
