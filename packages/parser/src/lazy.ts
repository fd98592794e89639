import { once } from '@veritype/type-utils/internal';

/** An object that is made when one of its members is first used, other than those of `known`. */
export function lazyObject<Value extends object>(
  make: () => Value,
  known: Partial<Value> = {},
): Value {
  const real = once(make);
  return new Proxy({} as Value, {
    get: (_, key) => Reflect.get(Object.hasOwn(known, key) ? known : real(), key),
    set: (_, key, value) => Reflect.set(real(), key, value),
    has: (_, key) => Reflect.has(real(), key),
    ownKeys: () => Reflect.ownKeys(real()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(real(), key),
  });
}
