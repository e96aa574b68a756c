import assert from 'node:assert/strict';
import type { Executor } from '../executors/executor.js';
import type { Query } from '../queries/query.js';
import type { Column, ColumnType, Row, Value } from '../shapes.js';
import type { SqlBuildErrorCode } from '../sql-build-error.js';
import { SqlBuilder } from '../sql-builder.js';
import type { ConformanceOptions } from './conformance-checks.js';

const TABLES = ['a', 'b', 'c', 't', 'made'];

/** What a check works with. */
export interface Bench {
  readonly executor: Executor;
  readonly sql: SqlBuilder;
  /** The statements that were logged. */
  readonly log: string[];
  table(name: string, types: Record<string, ColumnType>, ...rows: Value[][]): Promise<unknown>;
  /** Compares SQL with the standard spelling, less what only some engines need. */
  hasSql(query: Query, expected: string, params?: Value[]): void;
}

export type Checks = Record<string, (bench: Bench) => Promise<void>>;

export async function withBench(
  executor: Executor,
  createTable: ConformanceOptions['createTable'],
  check: Checks[string],
): Promise<void> {
  const log: string[] = [];
  const sql = new SqlBuilder(executor, { logger: (message) => log.push(message) });
  const present = async (): Promise<string[]> =>
    (await sql.tables()).filter((name) => TABLES.includes(name.toLowerCase()));
  assert.deepEqual(await present(), [], 'The checks need these names. Use a scratch database.');
  const { quote, placeholder } = executor.dialect;
  try {
    await check({
      executor,
      sql,
      log,
      table(name, types, ...values) {
        const columns = columnsOf(types);
        const rows = values.map((row) =>
          Object.fromEntries(columns.map((column, i) => [column.name, row[i] ?? null])),
        );
        return createTable ? createTable(name, columns, rows) : sql.load(name, columns, rows);
      },
      hasSql(query, expected, params = []) {
        let position = 0;
        const spelled = expected.replace(/"(\w+)"|\?/g, (_, name?: string) =>
          name ? quote(name) : placeholder(++position),
        );
        assert.equal(plain(query.sql), plain(spelled));
        assert.deepEqual(query.params, params);
      },
    });
  } finally {
    for (const name of await present()) await sql.dropTable(name);
  }
}

const plain = (sql: string): string =>
  sql
    .replace(/CAST\((\S+) AS [A-Z ]+\)/g, '$1')
    .replace(/ NULLS LAST| COLLATE "C"|\S+ IS NULL, /g, '')
    .replace(/\s+/g, ' ');

export const columnsOf = (types: Record<string, ColumnType>): Column[] =>
  Object.entries(types).map(([name, type]) => ({ name, type }));

export const namesOf = (query: Query): string[] => query.fields.map(({ name }) => name);

/** Checks the rows in order, as arrays, both all at once and streamed. */
export async function hasRows(built: Query | Promise<Query>, ...rows: Value[][]): Promise<void> {
  const query = await built;
  const names = namesOf(query);
  const expected = rows.map((row) => Object.fromEntries(row.map((value, i) => [names[i], value])));
  assert.deepEqual(await query.rows(), expected);
  const streamed: Row[] = [];
  for await (const row of query.stream()) streamed.push(row);
  assert.deepEqual(streamed, expected);
}

export function fails(
  work: Promise<unknown>,
  code: SqlBuildErrorCode,
  message = /./,
): Promise<void> {
  return assert.rejects(work, { name: 'SqlBuildError', code, message });
}

export const numbers = (count: number): Value[][] => Array.from({ length: count }, (_, n) => [n]);
