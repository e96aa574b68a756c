/** One open pass over an iterator of either kind. */
export class Cursor {
  /** Read, and not yet handed on. */
  items: unknown[] = [];
  isDone = false;
  /** Kept until the items read before it have been handed on. */
  failure?: { error: unknown };
  #closing?: Promise<unknown>;

  constructor(
    private readonly iterator: Iterator<unknown> | AsyncIterator<unknown>,
    readonly isAsync: boolean,
    private readonly snapshot: (item: unknown) => unknown,
  ) {}

  /** Reads until it holds `count` items or the source ends. */
  *fill(count: number): Generator<Promise<void>, void, undefined> {
    if (this.isAsync) return yield this.#fillAsync(count);
    try {
      while (this.#lacks(count)) this.#accept(this.iterator.next() as IteratorResult<unknown>);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Lets an unfinished source clean up. A second call gives the same promise to wait for. */
  close(): Promise<unknown> | undefined {
    if (!this.isDone) {
      this.isDone = true;
      const result = this.iterator.return?.();
      if (this.isAsync) {
        this.#closing = Promise.resolve(result);
        // The pass awaits it later; until then its failure must not count as unhandled.
        this.#closing.catch(() => {});
      }
    }
    return this.#closing;
  }

  async #fillAsync(count: number): Promise<void> {
    try {
      while (this.#lacks(count)) this.#accept(await this.iterator.next());
    } catch (error) {
      this.#fail(error);
    }
  }

  #lacks(count: number): boolean {
    return !this.isDone && this.items.length < count;
  }

  #accept(result: IteratorResult<unknown>): void {
    if (result.done) this.isDone = true;
    else this.items.push(this.snapshot(result.value));
  }

  #fail(error: unknown): void {
    this.isDone = true;
    this.failure = { error };
  }
}
