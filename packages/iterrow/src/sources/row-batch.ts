import { IterRowError } from '../iter-row-error.js';
import { Batch } from '../plan/batch.js';
import { show } from '../values/show.js';
import { readColumn, type SourceRow } from './read-column.js';

/** Where each column is in a tuple; `undefined` when no schema was given. */
export type Positions = ReadonlyMap<string, number> | undefined;

/** Checks rows from a source, all objects or all tuples. `before` rows came ahead of them. */
export function rowBatch(rows: readonly unknown[], before: number, positions: Positions): Batch {
  const tuple = Array.isArray(rows[0]) ? positions : undefined;
  const width = tuple?.size;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    const fits =
      width === undefined
        ? typeof row === 'object' && row !== null && !Array.isArray(row)
        : Array.isArray(row) && row.length <= width;
    if (!fits) throw invalidRow(row, before + i, width);
  }
  return new Batch(rows.length, (name) =>
    readColumn(rows as SourceRow[], tuple?.get(name as string) ?? (name as string)),
  );
}

export function invalidRow(row: unknown, index: number, width?: number): IterRowError {
  const expected =
    width === undefined
      ? 'rows are all objects, or all tuples with a `schema`'
      : `the schema calls for a tuple of ${width}`;
  return new IterRowError('invalid-row', `Row ${index + 1} is ${show(row)}, but ${expected}`);
}
