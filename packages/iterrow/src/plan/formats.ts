import type { Batch } from '../types/schema.js';
import { toValue } from '../values/kinds.js';
import type { Fields } from '../values/read-column.js';
import { repeat } from './batch.js';
import type { Format } from './run.js';
import { schemaOf } from './shape.js';

/** A plain object with exactly these keys, and nothing to turn into null. */
function isFinished(row: Fields, names: string[]): boolean {
  let count = 0;
  for (const name in row) {
    if (name !== names[count++] || toValue(row[name]) !== row[name]) return false;
  }
  return count === names.length && row.constructor === Object;
}

export const asObjects: Format<object> = (shape) => {
  const names = shape.names();
  // Copies of one template share a hidden class, and `__proto__` is an ordinary key in them.
  const template: Fields = Object.fromEntries(names.map((name) => [name, null]));
  return (batch) => {
    // Sorted parts ask their whole, whose rows are in memory order and far quicker to visit.
    const { whole = batch } = batch;
    whole.isFinished ??= whole.rows?.every((row) => isFinished(row, names));
    if (whole.isFinished) return batch.rows!;
    const rows = repeat(0, batch.length).map(() => ({ ...template }));
    for (const name of names) batch.get(name).forEach((value, i) => (rows[i]![name] = value));
    return rows;
  };
};

export const asTuples: Format<unknown[]> = (shape) => {
  const names = shape.names();
  return (batch) => {
    const columns = names.map(batch.get);
    return repeat(0, batch.length).map((_, i) => columns.map((values) => values[i]));
  };
};

export const asBatches: Format<Batch<unknown>> = (shape) => {
  const schema = schemaOf(shape);
  return ({ length, get }) => [
    { length, columns: schema.map((column) => ({ ...column, values: get(column.name) })) },
  ];
};
