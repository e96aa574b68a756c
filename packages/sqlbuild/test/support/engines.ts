import { DuckDBInstance } from '@duckdb/node-api';
import { PGlite } from '@electric-sql/pglite';
import Database from 'better-sqlite3';
import { afterAll, beforeAll } from 'vitest';
import { duckdbExecutor, postgresExecutor, sqliteExecutor, SqlBuilder } from '../../src/index.js';

export const openSqlite = async () => {
  const database = new Database(':memory:');
  return { executor: sqliteExecutor(database), close: () => database.close() };
};

export const openPglite = async () => {
  const database = await PGlite.create();
  return { executor: postgresExecutor(database), close: () => database.close() };
};

export const openDuckdb = async () => {
  const instance = await DuckDBInstance.create(':memory:', { threads: '1' });
  return { executor: duckdbExecutor(await instance.connect()), close: () => instance.closeSync() };
};

/** Opens a database for the tests of the enclosing `describe`. */
export function useEngine(open) {
  const engine: any = {};
  beforeAll(async () => {
    Object.assign(engine, await open());
    engine.sql = new SqlBuilder(engine.executor);
  });
  afterAll(() => engine.close());
  return engine;
}

export const memorySql = (options?) =>
  new SqlBuilder(sqliteExecutor(new Database(':memory:')), options);

export const columns = (types): any[] =>
  Object.entries(types).map(([name, type]) => ({ name, type }));

export const rowsOf = async (query) => (await query).rows();
