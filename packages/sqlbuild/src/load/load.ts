import { atomically } from '../session/atomically.js';
import { findColumns } from '../session/catalog.js';
import type { Session } from '../session/session.js';
import { createTable, dropTable, tableExists, writableTable } from '../session/tables.js';
import type { Column, RowSource } from '../shapes.js';
import { invalidOption, unknownColumn } from '../sql-build-error.js';
import { checkColumns } from '../values/check-columns.js';
import { toBatches } from '../values/to-batches.js';
import { inserter } from './inserter.js';

/** Settings of {@link SqlBuilder.load}. With none, a table that exists is refused. */
export interface LoadOptions {
  /** Puts the new table in the place of one that exists. */
  readonly replace?: boolean;
  /** Adds the rows to a table that exists, matching columns by name, or else creates it. */
  readonly append?: boolean;
  /** Called after each batch, with the number of rows so far. */
  readonly onProgress?: (progress: { done: number; total: number | undefined }) => void;
  /** Stops the load, and leaves the database as it was. */
  readonly signal?: AbortSignal;
}

export async function load(
  outer: Session,
  table: string,
  given: readonly Column[],
  rows: RowSource,
  { replace, append, onProgress, signal }: LoadOptions,
): Promise<number> {
  checkColumns(given);
  if (replace && append) throw invalidOption('Set either `replace` or `append`, not both.');
  return atomically(outer, async (session) => {
    signal?.throwIfAborted();
    const existing = await findColumns(session, table);
    if (existing && !replace && !append) throw tableExists(table, 'Set `replace` or `append`.');
    const kept = append ? existing : undefined;
    const columns = given.map(({ name, type }) => (kept ? columnIn(kept, name) : { name, type }));

    const batches = toBatches(rows, columns);
    try {
      // Reading starts first, because the rows may come from the table that they replace.
      let batch = await batches.next();
      if (existing && replace) await dropTable(session, table);
      const target = await (kept
        ? writableTable(session, table, 'rows')
        : createTable(session, table, columns));
      const insert = inserter(session, target, columns);
      let done = 0;
      for (; !batch.done; batch = await batches.next()) {
        signal?.throwIfAborted();
        await insert(batch.value);
        done += batch.value.length;
        onProgress?.({ done, total: undefined });
      }
      signal?.throwIfAborted();
      return done;
    } finally {
      await batches.return(undefined);
    }
  });
}

function columnIn(columns: readonly Column[], name: string): Column {
  const column = columns.find((candidate) => candidate.name === name);
  if (column) return column;
  throw unknownColumn(
    name,
    columns.map((candidate) => candidate.name),
  );
}
