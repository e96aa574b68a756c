import type { DuckDBConnection } from '@duckdb/node-api';
import type { PGlite } from '@electric-sql/pglite';
import type Database from 'better-sqlite3';
import type mysqlCallbacks from 'mysql2';
import type mysql from 'mysql2/promise';
import type pg from 'pg';
import { expectTypeOf, it } from 'vitest';
import type * as sqlbuild from '../src/index.js';

declare const sql: sqlbuild.SqlBuilder;

it('takes each driver with no cast, and not the wrong one', () => {
  expectTypeOf<Database.Database>().toExtend<sqlbuild.SqliteDriver>();
  expectTypeOf<pg.Client | pg.Pool | pg.PoolClient | PGlite>().toExtend<sqlbuild.PostgresDriver>();
  expectTypeOf<
    mysql.Connection | mysql.Pool | mysqlCallbacks.Pool
  >().toExtend<sqlbuild.MysqlDriver>();
  expectTypeOf<DuckDBConnection>().toExtend<sqlbuild.DuckdbDriver>();
  expectTypeOf<pg.Client>().not.toExtend<sqlbuild.SqliteDriver | sqlbuild.MysqlDriver>();
  expectTypeOf<Database.Database>().not.toExtend<sqlbuild.DuckdbDriver>();
});

it('checks options, and keeps queries read-only', async () => {
  const query = await sql.innerJoin('a', 'b', {
    on: { id: 'a_id' },
    where: { or: [{ n: ['between', 1, 2] }, { not: { s: ['in', ['x', null]] } }] },
    order: ['n', ['s', 'desc']],
  });
  expectTypeOf(await query.rows()).toEqualTypeOf<sqlbuild.Row[]>();
  // @ts-expect-error A join needs a key.
  await sql.innerJoin('a', 'b', {});
  // @ts-expect-error There is no such operator.
  await sql.select('a', { where: { n: ['=>', 1] } });
  // @ts-expect-error There is no such type.
  await sql.load('a', [{ name: 'n', type: 'int' }], []);
  // @ts-expect-error A query is frozen.
  query.sql = '';
});
