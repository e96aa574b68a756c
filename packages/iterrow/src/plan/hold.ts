import { lazyBatch, rowBatch, type LazyBatch } from './batch.js';

/** A batch to keep. It has only these columns, so that whatever they came from can be freed. */
export function hold(batch: LazyBatch, keys: readonly unknown[]): LazyBatch {
  if (batch.rows) return rowBatch(batch.rows);
  const columns = new Map(keys.map((key) => [key, batch.get(key)]));
  // A closure here would keep `batch` alive.
  return { length: batch.length, get: columns.get.bind(columns) as LazyBatch['get'] };
}

/** Held batches as one. */
export const merge = (batches: LazyBatch[]): LazyBatch =>
  batches.every((batch) => batch.rows)
    ? rowBatch(flatten(batches.map((batch) => batch.rows!)))
    : lazyBatch(
        batches.reduce((length, batch) => length + batch.length, 0),
        (key) => flatten(batches.map((batch) => batch.get(key))),
      );

/** A call takes only so many arguments. */
const SPREAD_LIMIT = 10_000;

/** `concat` copies memory in blocks, which makes it far quicker than `flat`. */
export function flatten<T>(chunks: (readonly T[])[]): T[] {
  const half = chunks.length >> 1;
  return half < SPREAD_LIMIT
    ? ([] as T[]).concat(...chunks)
    : flatten(chunks.slice(0, half)).concat(flatten(chunks.slice(half)));
}
