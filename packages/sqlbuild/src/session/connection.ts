import type { Executor, Result } from '../executors/executor.js';
import type { Value } from '../shapes.js';

interface Reader {
  readonly parts: AsyncIterator<Result>;
  /** What was left of the stream when another statement needed the connection. */
  rest?: (() => IteratorResult<Result>)[];
}

/** Runs tasks one after another. */
function queue(): <T>(task: () => Promise<T>) => Promise<T> {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.then(
      () => {},
      () => {},
    );
    return result;
  };
}

const connections = new WeakMap<Executor, Connection>();

/** Shares one connection, which can do one thing at a time, between statements and streams. */
export class Connection {
  /** Runs a transaction once those before it have ended. */
  readonly exclusively = queue();
  readonly #inTurn = queue();
  #reader: Reader | undefined;

  private constructor(readonly executor: Executor) {}

  static of(executor: Executor): Connection {
    const connection = connections.get(executor) ?? new Connection(executor);
    connections.set(executor, connection);
    return connection;
  }

  use<T>(task: (executor: Executor) => Promise<T>): Promise<T> {
    if (this.executor.reserve) return task(this.executor);
    return this.#inTurn(async () => {
      if (this.#reader) await this.#setReaderAside();
      return task(this.executor);
    });
  }

  async *stream(sql: string, params: readonly Value[]): AsyncGenerator<Result> {
    if (this.executor.reserve) {
      const reserved = await this.executor.reserve();
      try {
        yield* Connection.of(reserved).stream(sql, params);
      } finally {
        reserved.release();
      }
    } else if (this.executor.stream) {
      yield* this.#read({ parts: this.executor.stream(sql, params)[Symbol.asyncIterator]() });
    } else {
      yield await this.use((executor) => executor.run(sql, params));
    }
  }

  async *#read(reader: Reader): AsyncGenerator<Result> {
    const next = async (): Promise<IteratorResult<Result>> => {
      if (reader.rest) return reader.rest.shift()!();
      if (this.#reader && this.#reader !== reader) await this.#setReaderAside();
      this.#reader = reader;
      return reader.parts.next();
    };
    try {
      for (let step; !(step = await this.#inTurn(next)).done;) yield step.value;
    } finally {
      await this.#inTurn(async () => {
        if (this.#reader === reader) this.#reader = undefined;
        await reader.parts.return?.();
      });
    }
  }

  /** Reads the open stream into memory. Drivers would hang or fail on a second statement. */
  async #setReaderAside(): Promise<void> {
    const reader = this.#reader!;
    this.#reader = undefined;
    reader.rest = [];
    try {
      for (let done = false; !done;) {
        const step = await reader.parts.next();
        reader.rest.push(() => step);
        done = step.done === true;
      }
    } catch (error) {
      reader.rest.push(() => {
        throw error;
      });
    }
  }
}
