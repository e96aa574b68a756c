import { Batch, type ColumnKey, type Values } from './batch.js';

/** Keeps some columns of many batches, and lets the rest of them go. */
export class RowStore {
  length = 0;
  readonly #chunks: Map<ColumnKey, Values[]>;

  constructor(keys: readonly ColumnKey[]) {
    this.#chunks = new Map(keys.map((key) => [key, []]));
  }

  add(batch: Batch): void {
    if (batch.length === 0) return;
    for (const [key, chunks] of this.#chunks) chunks.push(batch.get(key));
    this.length += batch.length;
  }

  /** Everything added, as one batch. It takes the columns over, so call it last and once. */
  finish(): Batch {
    return new Batch(this.length, (key) => concat(this.#chunks.get(key)!.splice(0), this.length));
  }
}

function concat(chunks: Values[], length: number): Values {
  let end = 0;
  if (chunks.every((chunk) => chunk instanceof Float64Array)) {
    const numbers = new Float64Array(length);
    for (const chunk of chunks) {
      numbers.set(chunk, end);
      end += chunk.length;
    }
    return numbers;
  }
  const values = new Array<unknown>(length);
  for (const chunk of chunks) for (let i = 0; i < chunk.length; i++) values[end++] = chunk[i];
  return values;
}
