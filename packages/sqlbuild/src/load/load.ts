import { atomically } from '../session/atomically.js';
import { findColumns } from '../session/catalog.js';
import type { Session } from '../session/session.js';
import {
  addColumns,
  createTable,
  dropTable,
  tableExists,
  writableTable,
} from '../session/tables.js';
import type { Column, RowSource } from '../shapes.js';
import { invalidOption, unknownColumn } from '../sql-build-error.js';
import { checkColumns } from '../values/check-columns.js';
import { toBatches } from '../values/to-batches.js';
import { inserter } from './inserter.js';
import { loadTemporary } from './load-temporary.js';
import { checkComment } from './table-comment.js';

/** Settings of {@link SqlBuilder.load}. With none, a table that exists is refused. */
export interface LoadOptions {
  /** Puts the new table in the place of one that exists. */
  readonly replace?: boolean;
  /** Adds the rows to a table that exists, matching columns by name, or else creates it. */
  readonly append?: boolean;
  /** With `append`: adds the columns that the table lacks, which are otherwise refused. */
  readonly addColumns?: boolean;
  /**
   * A remark on the table, if this load creates it, for {@link SqlBuilder.tableComment}: up to 200
   * ASCII letters, digits, spaces and `_.,:=()+-`.
   */
  readonly comment?: string;
  /**
   * Makes a table that only this connection sees, until it closes, and takes no write lock. It
   * hides a lasting table of the same name. On MySQL only raw SQL can read it.
   */
  readonly temporary?: boolean;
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
  options: LoadOptions,
): Promise<number> {
  const { replace, append, comment, onProgress, signal } = options;
  checkComment(comment);
  checkColumns(given);
  if (replace && append) throw invalidOption('Set either `replace` or `append`, not both.');
  if (options.temporary) return loadTemporary(outer, table, given, rows, options);
  return atomically(outer, async (session) => {
    signal?.throwIfAborted();
    const existing = await findColumns(session, table);
    if (existing && !replace && !append) throw tableExists(table, 'Set `replace` or `append`.');
    const known = new Set(existing?.map(({ name }) => name));
    const added = given
      .filter(({ name }) => options.addColumns && !known.has(name))
      .map(({ name, type }) => ({ name, type }));
    const kept = append && existing ? [...existing, ...added] : undefined;
    const columns = given.map(({ name, type }) => (kept ? columnIn(kept, name) : { name, type }));

    const batches = toBatches(rows, columns);
    try {
      // Reading starts first, because the rows may come from the table that they replace.
      let batch = await batches.next();
      if (existing && replace) await dropTable(session, table);
      if (kept && added.length > 0) await addColumns(session, table, added);
      const target = await (kept
        ? writableTable(session, table, 'rows')
        : createTable(session, table, columns, comment));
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
