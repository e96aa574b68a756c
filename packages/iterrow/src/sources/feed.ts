import { invalidArgument } from '../check-options.js';
import { IterRowError } from '../iter-row-error.js';
import type { Steps } from '../plan/plan.js';
import { Cursor } from './cursor.js';

/** One run of a table, and the sources it has opened. */
export interface Pass {
  readonly isAsync: boolean;
  readonly cursors: Set<Cursor>;
}

/** Generators and streams that some table has begun to read. */
const started = new WeakSet<object>();

const spent = (): IterRowError =>
  new IterRowError(
    'spent-source',
    'The source can be read only once, and has been; to read it again, keep its rows in an array',
  );

/** Reads an iterable of either kind, and can look at its first item without losing it. */
export class Feed {
  hasPeeked = false;
  #first: unknown;
  #hadItems = false;
  /** Opened by `first()` outside any pass; the next pass goes on from it. */
  #held?: Cursor;
  readonly #prepared = new WeakMap<Pass, Cursor>();
  readonly #source: Partial<Iterable<unknown> & AsyncIterable<unknown>>;

  constructor(
    source: unknown,
    private readonly snapshot: (item: unknown) => unknown = (item) => item,
  ) {
    const isIterable =
      typeof source === 'object' &&
      source !== null &&
      (Symbol.iterator in source || Symbol.asyncIterator in source);
    if (!isIterable) throw invalidArgument('A table', 'an iterable or async iterable', source);
    this.#source = source as Iterable<unknown>;
  }

  /** The first item, or `undefined` if the source is empty. */
  first(): unknown {
    if (!this.hasPeeked) {
      if (!this.#source[Symbol.iterator]) {
        throw new IterRowError(
          'unknown-schema',
          'The columns of an async source are unknown until it is read; pass `schema` with it',
        );
      }
      const cursor = this.#open(false);
      this.#peek(cursor).next();
      this.#held = cursor;
    }
    return this.#first;
  }

  /** Makes `first()` answer at once from now on. */
  *prepare(pass: Pass): Steps<never> {
    if (this.hasPeeked && !this.#held) return;
    const cursor = this.#cursorFor(pass);
    this.#prepared.set(pass, cursor);
    yield* this.#peek(cursor);
  }

  /** The items, in runs whose length `size` picks afresh each time. */
  *read(pass: Pass, size: (isAsync: boolean) => number): Steps<unknown[]> {
    const cursor = this.#prepared.get(pass) ?? this.#cursorFor(pass);
    this.#prepared.delete(pass);
    let isEmpty = true;
    try {
      do {
        yield* cursor.fill(size(cursor.isAsync));
        const { items } = cursor;
        if (items.length === 0) break;
        cursor.items = [];
        isEmpty = false;
        this.#hadItems = true;
        yield items;
      } while (!cursor.isDone);
    } finally {
      void cursor.close();
    }
    if (cursor.failure) throw cursor.failure.error;
    // A wrapper can hide that it is spent. Only a collection, which has a size, is truly emptied.
    if (isEmpty && this.#hadItems && !('size' in this.#source)) throw spent();
  }

  *#peek(cursor: Cursor): Steps<never> {
    yield* cursor.fill(1);
    if (cursor.failure) throw cursor.failure.error;
    this.#first = cursor.items[0];
    this.#hadItems ||= cursor.items.length > 0;
    this.hasPeeked = true;
  }

  #cursorFor(pass: Pass): Cursor {
    const cursor = this.#held ?? this.#open(pass.isAsync);
    this.#held = undefined;
    pass.cursors.add(cursor);
    return cursor;
  }

  #open(mayWait: boolean): Cursor {
    const source = this.#source;
    const isAsync = mayWait && Symbol.asyncIterator in source;
    const open = source[isAsync ? Symbol.asyncIterator : Symbol.iterator];
    if (!open) {
      throw new IterRowError(
        'async-source',
        'The table has an async source; read it with for await or toArrayAsync()',
      );
    }
    if (started.has(source)) throw spent();
    const iterator = (open as () => Iterator<unknown>).call(source);
    if (started.has(iterator)) throw spent();
    started.add(iterator);
    // Node and web streams hand out a new iterator each time, over the same draining data.
    if ('pipe' in source || 'getReader' in source) started.add(source);
    return new Cursor(iterator, isAsync, this.snapshot);
  }
}
