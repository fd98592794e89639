import { readLastVisit, saveLastVisit } from './last-visit';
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
  /** The fragment that last held the state. */
  #address: string | undefined;
  #isAddressStale = false;

  constructor() {
    const left = readLastVisit();
    const isReturning = left && (location.hash === '' || location.hash === left.address);
    if (isReturning) history.replaceState(history.state, '', left.fragment);
    this.followAddress();
    addEventListener('hashchange', this.followAddress);
    addEventListener('pagehide', this.#leave);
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
    this.#address = location.hash;
  }

  dismissNotice(): void {
    this.#publish({ state: this.state });
  }

  dispose(): void {
    clearTimeout(this.#timer);
    this.#leave();
    removeEventListener('hashchange', this.followAddress);
    removeEventListener('pagehide', this.#leave);
  }

  /** A link that cannot be read leaves the code as it is, and stays in the address until an edit. */
  readonly followAddress = (): void => {
    if (location.pathname !== this.#path) return;
    // The header's link leads here with no code, which must not take the place of the user's.
    if (location.hash === '' && this.state !== FIRST_STATE) this.#setAddress();
    else this.#open();
  };

  #open(): void {
    const { state = this.state, problem } = openFragment(location.hash);
    this.#isAddressStale = false;
    this.#address = problem === undefined ? location.hash : undefined;
    this.#publish({ state, notice: problem });
  }

  readonly #leave = (): void => {
    if (this.state === FIRST_STATE) return;
    saveLastVisit({ address: this.#address, fragment: fragmentOf(this.state) });
  };

  #setAddress(): void {
    history.replaceState(history.state, '', this.link);
    this.#address = location.hash;
  }

  readonly #writeAddress = (): void => {
    this.#timer = undefined;
    if (!this.#isAddressStale || location.pathname !== this.#path) return;
    this.#isAddressStale = false;
    this.#setAddress();
    this.#timer = window.setTimeout(this.#writeAddress, ADDRESS_INTERVAL_MS);
  };

  #publish(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    for (const listener of this.#listeners) listener();
  }
}
