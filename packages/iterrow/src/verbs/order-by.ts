import { checkOptions, invalidArgument, isBoolean, isRecord } from '../check-options.js';
import { comparable } from '../expression/comparable.js';
import { Expression } from '../expression/expression.js';
import { columnsOf } from '../expression/node.js';
import { Batch, BATCH_SIZE, rowsWhere, type ColumnKey } from '../plan/batch.js';
import { eachBatch, everything, type Plan } from '../plan/plan.js';
import { RowStore } from '../plan/row-store.js';
import { requireColumns, unique } from '../plan/shape.js';
import type { OrderByOptions } from '../types/options.js';
import { compare } from '../values/compare.js';
import { sortOrder } from '../values/sort-order.js';
import { requireRowLevel, resolve, toColumn } from './arguments.js';

export function orderBy(input: Plan, args: readonly unknown[]): Plan {
  const last = args.at(-1);
  const hasOptions = last === undefined || (isRecord(last) && !(last instanceof Expression));
  const options: OrderByOptions = (hasOptions && (last as OrderByOptions)) || {};
  const nodes = (hasOptions ? args.slice(0, -1) : args)
    .flatMap((key) => resolve(input, key))
    .map((key) => toColumn('orderBy', input, key));
  if (nodes.length === 0) throw invalidArgument('orderBy', 'at least one key', args[0]);
  requireRowLevel('orderBy', input, nodes);
  checkOptions('orderBy', options, {
    ascending: [
      'a boolean, or a list with one for each key',
      (value) =>
        isBoolean(value) ||
        (Array.isArray(value) && value.length === nodes.length && value.every(isBoolean)),
    ],
  });
  const { ascending = true } = options;
  const directions = isBoolean(ascending) ? nodes.map(() => ascending) : [...ascending];
  const reads = columnsOf(nodes);

  return {
    shape: input.shape,
    inputs: [input],
    check: () => requireColumns(input.shape, reads),
    *run({ pass, names, total }) {
      const kernels = new Map(nodes.map((node) => [Symbol(), comparable('orderBy', node)]));
      const sorter = new Sorter(names, [...kernels.keys()], directions, total);
      yield* eachBatch(input.run(everything(pass, unique(names, reads))), (batch) =>
        sorter.add(
          new Batch(batch.length, (key) => kernels.get(key as symbol)?.(batch) ?? batch.get(key)),
        ),
      );
      const [rows, order] = sorter.sort();
      yield* rows.split(order);
    },
  };
}

/** Collects rows for sorting. When only the first `top` will be read, it lets the others go. */
class Sorter {
  readonly #columns: ColumnKey[];
  #store: RowStore;
  /** The first key of the last row still in the running. */
  #worst: unknown;

  constructor(
    names: readonly string[],
    private readonly keys: readonly symbol[],
    private readonly ascending: readonly boolean[],
    private readonly top: number,
  ) {
    this.#columns = [...names, ...keys];
    this.#store = new RowStore(this.#columns);
  }

  add(batch: Batch): void {
    if (this.#worst !== undefined) {
      const values = batch.get(this.keys[0]!);
      const sign = this.ascending[0] ? 1 : -1;
      batch = batch.keep(
        rowsWhere(batch.length, (i) => sign * compare(values[i], this.#worst) <= 0),
      );
    }
    this.#store.add(batch);
    if (this.#store.length < 2 * this.top + BATCH_SIZE) return;
    const [rows, order] = this.sort();
    this.#store = new RowStore(this.#columns);
    this.#store.add(rows.take(order));
    this.#worst = rows.get(this.keys[0]!)[order.at(-1)!];
  }

  sort(): [rows: Batch, order: Int32Array] {
    const rows = this.#store.finish();
    const keys = this.keys.map((key) => rows.get(key));
    return [rows, sortOrder(keys, rows.length, this.ascending).subarray(0, this.top)];
  }
}
