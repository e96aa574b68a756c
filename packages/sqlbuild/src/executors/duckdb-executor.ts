import { duckdbDialect } from '../dialects/dialects.js';
import type { Batch, Value } from '../shapes.js';
import { isoDatetime, wholeNumber } from '../values/decode.js';
import type { Executor, Result } from './executor.js';
import { onePerDriver } from './one-per-driver.js';

/** A `DuckDBConnection` of `@duckdb/node-api`. */
export interface DuckdbDriver {
  /** Compiles a statement. */
  prepare(sql: string): Promise<unknown>;
  /** Opens a table for fast inserts. */
  createAppender(table: string): Promise<unknown>;
}

type Kinds = {
  Null: null;
  Boolean: boolean;
  Double: number;
  BigInt: bigint;
  HugeInt: bigint;
  Varchar: string;
  Blob: Uint8Array;
};
type Statement = { [K in keyof Kinds as `bind${K}`]: (at: number, value: Kinds[K]) => void } & {
  run(): Promise<Reply>;
  destroySync(): void;
};
type Appender = { [K in keyof Kinds as `append${K}`]: (value: Kinds[K]) => void } & {
  appendDefault(): void;
  endRow(): void;
  closeSync(): void;
};
interface Reply {
  readonly returnType: number;
  columnNames(): string[];
  yieldRows(): AsyncIterable<unknown[][]>;
}
const RETURNS_ROWS = 3;

/** Runs SQL on a DuckDB connection. */
export function duckdbExecutor(connection: DuckdbDriver): Executor {
  return onePerDriver(connection, () => ({
    dialect: duckdbDialect,
    run: (sql, params) => run(connection, sql, params),
    stream: (sql, params) => stream(connection, sql, params),
    insert: (table, batch) => insert(connection, table, batch),
  }));
}

async function run(driver: DuckdbDriver, sql: string, params: readonly Value[]): Promise<Result> {
  const parts: Result[] = [];
  for await (const part of stream(driver, sql, params)) parts.push(part);
  return { columns: parts[0]!.columns, rows: parts.flatMap(({ rows }) => rows) };
}

// DuckDB holds the whole result, compactly. Its own streams end early, with no error, when the
// connection runs anything else.
async function* stream(
  driver: DuckdbDriver,
  sql: string,
  params: readonly Value[],
): AsyncGenerator<Result> {
  const statement = (await driver.prepare(sql)) as Statement;
  let reply: Reply;
  try {
    params.forEach((value, i) => bind(statement, i + 1, value));
    reply = await statement.run();
  } finally {
    statement.destroySync();
  }
  const columns = reply.returnType === RETURNS_ROWS ? reply.columnNames() : [];
  yield { columns, rows: [] };
  if (columns.length === 0) return;
  for await (const rows of reply.yieldRows()) {
    yield { columns, rows: rows.map((row) => row.map(decode)) };
  }
}

function bind(statement: Statement, at: number, value: Value): void {
  if (value === null) statement.bindNull(at, value);
  else if (typeof value === 'string') statement.bindVarchar(at, value);
  else if (typeof value === 'boolean') statement.bindBoolean(at, value);
  else if (typeof value === 'bigint') statement.bindHugeInt(at, value);
  else if (typeof value !== 'number') statement.bindBlob(at, value);
  else if (Number.isSafeInteger(value)) statement.bindBigInt(at, BigInt(value));
  else statement.bindDouble(at, value);
}

function decode(value: unknown): Value {
  if (typeof value === 'bigint') return wholeNumber(value);
  if (typeof value !== 'object' || value === null) return value as Value;
  if ('bytes' in value) return value.bytes as Uint8Array;
  return isoDatetime(String(value));
}

async function insert(driver: DuckdbDriver, table: string, batch: Batch): Promise<void> {
  const { columns } = await run(driver, `FROM ${duckdbDialect.quote(table)} LIMIT 0`, []);
  const byName = new Map(batch.columns.map(({ name, values }) => [name, values]));
  const sources = columns.map((name) => byName.get(name));
  const appender = (await driver.createAppender(table)) as Appender;
  try {
    for (let row = 0; row < batch.length; row++) {
      for (const values of sources) {
        const value = values?.[row];
        if (typeof value === 'string') appender.appendVarchar(value);
        else if (typeof value === 'number') appender.appendDouble(value);
        else if (typeof value === 'bigint') appender.appendBigInt(value);
        else if (typeof value === 'boolean') appender.appendBoolean(value);
        else if (value === null) appender.appendNull(value);
        else appender.appendDefault();
      }
      appender.endRow();
    }
  } finally {
    appender.closeSync();
  }
}
