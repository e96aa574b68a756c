/** A stream whose first item has come. Looping over it gives every item, once. */
export interface Started<T> extends AsyncIterable<T> {
  first: T | undefined;
  /** Frees the connection, even if there was no loop. */
  close(): Promise<unknown>;
}

/** Waits for the first item, which is where a statement fails or does most of its work. */
export async function startStream<T>(stream: AsyncIterable<T>): Promise<Started<T>> {
  const items = stream[Symbol.asyncIterator]();
  const step = await items.next();
  let isAhead = true;
  const next = (): Promise<IteratorResult<T>> => {
    if (!isAhead) return items.next();
    isAhead = false;
    return Promise.resolve(step);
  };
  return {
    first: step.done ? undefined : step.value,
    close: async () => items.return?.(),
    [Symbol.asyncIterator]: () => ({ next }),
  };
}
