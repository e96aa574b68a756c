/** Enough rows to spread the cost of a call, and few enough to stay in the processor's cache. */
export const BATCH_SIZE = 1024;

/**
 * One column of a batch, never changed once made. It holds no `undefined` and no NaN: both are
 * null. A Float64Array is the quick form of numbers with no null among them.
 */
export type Values = ArrayLike<unknown>;

/** A column's name, or the symbol under which `groupBy` files the results of an aggregate. */
export type ColumnKey = string | symbol;

/** Some rows, as columns that are worked out when first asked for. */
export class Batch {
  readonly #columns = new Map<ColumnKey, Values>();

  constructor(
    readonly length: number,
    private readonly load: (key: ColumnKey) => Values,
  ) {}

  get(key: ColumnKey): Values {
    let values = this.#columns.get(key);
    if (!values) this.#columns.set(key, (values = this.load(key)));
    return values;
  }

  /** The rows with these numbers; -1 stands for a row of nulls. */
  take(rows: ArrayLike<number>): Batch {
    return new Batch(rows.length, (key) => gather(this.get(key), rows));
  }

  /** Like `take`, for numbers that only go up. */
  keep(rows: ArrayLike<number>): Batch {
    return rows.length === this.length ? this : this.take(rows);
  }

  /** The rows with these numbers, in batches of the usual size. */
  *split(rows: Int32Array): Generator<Batch> {
    for (let start = 0; start < rows.length; start += BATCH_SIZE) {
      yield this.take(rows.subarray(start, start + BATCH_SIZE));
    }
  }
}

export const toValue = (value: unknown): unknown =>
  value === undefined || value !== value ? null : value;

export const repeat = (value: unknown, length: number): Values =>
  typeof value === 'number'
    ? new Float64Array(length).fill(value)
    : new Array<unknown>(length).fill(value);

export function mapValues(values: Values, map: (value: unknown, row: number) => unknown): Values {
  const mapped = new Array<unknown>(values.length);
  for (let i = 0; i < mapped.length; i++) mapped[i] = map(values[i], i);
  return mapped;
}

export function gather(values: Values, rows: ArrayLike<number>): Values {
  const { length } = rows;
  if (values instanceof Float64Array) {
    const numbers = new Float64Array(length);
    let i = 0;
    for (; i < length && rows[i]! >= 0; i++) numbers[i] = values[rows[i]!]!;
    if (i === length) return numbers;
  }
  const gathered = new Array<unknown>(length);
  for (let i = 0; i < length; i++) gathered[i] = rows[i]! < 0 ? null : values[rows[i]!];
  return gathered;
}

export function rowsWhere(length: number, test: (row: number) => unknown): number[] {
  const rows: number[] = [];
  for (let i = 0; i < length; i++) if (test(i)) rows.push(i);
  return rows;
}
