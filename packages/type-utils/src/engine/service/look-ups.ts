/** Memoizes searches of the disk, such as for an installed package. */
export class LookUps {
  readonly #answers = new Map<string, unknown>();
  readonly #lifetimeMs: number;
  #expiry = 0;

  constructor(lifetimeMs: number) {
    this.#lifetimeMs = lifetimeMs;
  }

  /** @param key Names the search, and so its type, as well as what is searched for. */
  get<Answer>(key: string, find: () => Answer): Answer {
    const now = performance.now();
    if (now > this.#expiry) {
      this.clear();
      this.#expiry = now + this.#lifetimeMs;
    }
    if (!this.#answers.has(key)) this.#answers.set(key, find());
    return this.#answers.get(key) as Answer;
  }

  clear(): void {
    this.#answers.clear();
  }
}
