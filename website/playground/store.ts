import { fragmentOf, openFragment } from './link';
import { FIRST_STATE } from './samples';
import type { PlaygroundState } from './state';

/** Safari allows 100 changes of address in 30 seconds. */
const ADDRESS_INTERVAL_MS = 350;

export interface Snapshot {
  readonly state: PlaygroundState;
  /** What is wrong with the link that was opened. */
  readonly notice?: string;
}

/** The playground's state, kept in step with the page's address. */
export class Store {
  snapshot: Snapshot = { state: FIRST_STATE };
  readonly #listeners = new Set<() => void>();
  readonly #path = location.pathname;
  #timer: number | undefined;
  #isAddressStale = false;

  constructor() {
    this.#openAddress();
    addEventListener('hashchange', this.#openAddress);
  }

  get state(): PlaygroundState {
    return this.snapshot.state;
  }

  get link(): string {
    return new URL(fragmentOf(this.state), location.href).href;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  update(change: Partial<PlaygroundState>): void {
    this.#publish({ ...this.snapshot, state: { ...this.state, ...change } });
    this.#isAddressStale = true;
    if (this.#timer === undefined) this.#writeAddress();
  }

  /** For a change that discards code: the browser's Back button undoes it. */
  replace(state: PlaygroundState): void {
    history.replaceState(history.state, '', this.link);
    this.#publish({ state });
    history.pushState(history.state, '', this.link);
  }

  dismissNotice(): void {
    this.#publish({ state: this.state });
  }

  dispose(): void {
    clearTimeout(this.#timer);
    removeEventListener('hashchange', this.#openAddress);
  }

  /** A link that cannot be read leaves the code as it is, and stays in the address until an edit. */
  readonly #openAddress = (): void => {
    const { state = this.state, problem } = openFragment(location.hash);
    this.#isAddressStale = false;
    this.#publish({ state, notice: problem });
  };

  readonly #writeAddress = (): void => {
    this.#timer = undefined;
    if (!this.#isAddressStale || location.pathname !== this.#path) return;
    this.#isAddressStale = false;
    history.replaceState(history.state, '', this.link);
    this.#timer = window.setTimeout(this.#writeAddress, ADDRESS_INTERVAL_MS);
  };

  #publish(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    for (const listener of this.#listeners) listener();
  }
}
