import { currentRecorder, type Recorder } from '../recorder';

export type AnyFunction = (...args: unknown[]) => unknown;

/** Changes to objects that are not ours, which can all be undone. */
export class Patches {
  readonly #undoers: (() => void)[] = [];

  /** @returns False if the property cannot be changed. */
  replace(owner: object, name: string, value: unknown): boolean {
    const original: unknown = Reflect.get(owner, name);
    this.onUndo(() => Reflect.set(owner, name, original));
    return Reflect.set(owner, name, value);
  }

  /** A proxy keeps the function's own properties, such as those that `promisify` looks for. */
  intercept(owner: object, name: string, handler: ProxyHandler<AnyFunction>): boolean {
    const original: unknown = Reflect.get(owner, name);
    if (typeof original !== 'function') return false;
    return this.replace(owner, name, new Proxy(original as AnyFunction, handler));
  }

  /** Tells the current recorder of each call, before it is made. */
  spy(
    owner: object,
    name: string,
    listen: (recorder: Recorder, args: unknown[], self: unknown) => void,
  ): boolean {
    return this.intercept(owner, name, {
      apply(target, self, args: unknown[]) {
        const recorder = currentRecorder();
        if (recorder) listen(recorder, args, self);
        return Reflect.apply(target, self, args);
      },
    });
  }

  onUndo(undo: () => unknown): void {
    this.#undoers.push(undo);
  }

  undo(): void {
    for (const undo of this.#undoers.splice(0).reverse()) undo();
  }
}
