import { sqliteDialect } from '../dialects/dialects.js';
import { sqliteTypeOf } from '../engines/column-type-of.js';
import type { Value } from '../shapes.js';
import { decoderOf } from '../values/decode.js';
import type { Executor, Result } from './executor.js';
import { onePerDriver, PART_ROWS } from './one-per-driver.js';
import { sqliteInserter } from './sqlite-inserter.js';

/** The part of a better-sqlite3 `Database` that is used. */
export interface SqliteDriver {
  /** Compiles a statement. */
  prepare(sql: string): unknown;
}

interface Statement {
  readonly reader: boolean;
  run(...params: unknown[]): unknown;
  iterate(...params: unknown[]): Iterable<Value[]>;
  raw(): Statement;
  safeIntegers(): Statement;
  columns(): { name: string; type: string | null }[];
}

/** Runs SQL on a better-sqlite3 database. */
export function sqliteExecutor(database: SqliteDriver): Executor {
  return onePerDriver(database, () => {
    const prepare = (sql: string): Statement => database.prepare(sql) as Statement;
    const insert = sqliteInserter(prepare);
    return {
      dialect: sqliteDialect,
      async run(sql, params) {
        const [result] = execute(prepare(sql), params, Infinity);
        return result!;
      },
      async *stream(sql, params) {
        yield* execute(prepare(sql), params, PART_ROWS);
      },
      insert: async (table, batch) => insert(table, batch),
    };
  });
}

function* execute(statement: Statement, params: readonly Value[], size: number): Generator<Result> {
  const bound = params.some((value) => typeof value === 'boolean')
    ? params.map((value) => (typeof value === 'boolean' ? Number(value) : value))
    : params;
  if (!statement.reader) {
    statement.run(...bound);
    yield { columns: [], rows: [] };
    return;
  }
  const described = statement.columns();
  const columns = described.map(({ name }) => name);
  const decoders = described.map(({ type }) => decoderOf(sqliteTypeOf(type ?? '')));
  let rows: Value[][] = [];
  for (const row of statement
    .raw()
    .safeIntegers()
    .iterate(...bound)) {
    for (let i = 0; i < row.length; i++) row[i] = decoders[i]!(row[i]!);
    if (rows.push(row) < size) continue;
    yield { columns, rows };
    rows = [];
  }
  yield { columns, rows };
}
