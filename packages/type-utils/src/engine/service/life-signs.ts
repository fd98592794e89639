/** A run over many files does not wait this long between two of them. */
const REST_MS = 20;

/** Tells a process that stays, such as an editor's, from one run over many files. */
export class LifeSigns {
  readonly #linted = new Set<string>();
  /** When the event loop first turned after the latest file. */
  #freeSince: number | undefined;
  #isWaitingForTurn = false;

  /** Whether it is a sign of staying that this file is linted now: again, or after a rest. */
  isShownBy(fileName: string): boolean {
    const hasRested = performance.now() - (this.#freeSince ?? Infinity) > REST_MS;
    const isAgain = this.#linted.has(fileName);
    this.#linted.add(fileName);
    this.#awaitTurn();
    return hasRested || isAgain;
  }

  #awaitTurn(): void {
    this.#freeSince = undefined;
    if (this.#isWaitingForTurn) return;
    this.#isWaitingForTurn = true;
    setImmediate(() => {
      this.#isWaitingForTurn = false;
      this.#freeSince = performance.now();
    });
  }
}
