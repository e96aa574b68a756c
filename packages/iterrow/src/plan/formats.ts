import type { ColumnBatch } from '../types/schema.js';
import type { Format } from './run.js';
import { schemaOf } from './shape.js';

export const asObjects: Format<object> = (shape) => {
  const names = shape.names();
  // Copies of one template share a hidden class, and `__proto__` is an ordinary key in them.
  const template: Record<string, unknown> = Object.fromEntries(names.map((name) => [name, null]));
  return (batch) => {
    const rows = new Array<Record<string, unknown>>(batch.length);
    for (let i = 0; i < rows.length; i++) rows[i] = { ...template };
    for (const name of names) {
      const values = batch.get(name);
      for (let i = 0; i < rows.length; i++) rows[i]![name] = values[i];
    }
    return rows;
  };
};

export const asTuples: Format<unknown[]> = (shape) => {
  const names = shape.names();
  return (batch) => {
    const columns = names.map((name) => batch.get(name));
    return Array.from({ length: batch.length }, (_, i) => columns.map((values) => values[i]));
  };
};

export const asBatches: Format<ColumnBatch<unknown>> = (shape) => {
  const schema = schemaOf(shape);
  return (batch) => {
    const columns = schema.map((column) => ({ ...column, values: batch.get(column.name) }));
    return [{ length: batch.length, columns }];
  };
};
