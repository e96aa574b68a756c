import Database from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import * as sqlbuild from '../src/index.js';
import { columns, memorySql, rowsOf } from './support/engines.js';

const { SqlBuilder, duckdbDialect, mysqlDialect, postgresDialect, sqliteDialect } = sqlbuild;
const schema = { 'a"`': columns({ 'n?': 'integer' }), b: columns({ 'n?': 'integer' }) };

describe('with a dialect and a schema', () => {
  it.each([
    [sqliteDialect, 'SELECT "a""`"."n?" AS "n?"\nFROM "a""`"\nWHERE "a""`"."n?" > ?'],
    [
      postgresDialect,
      'SELECT "a""`"."n?" AS "n?"\nFROM "a""`"\nWHERE "a""`"."n?" > CAST($1 AS BIGINT)',
    ],
    [
      duckdbDialect,
      'SELECT "a""`"."n?" AS "n?"\nFROM "a""`"\nWHERE "a""`"."n?" > CAST($1 AS BIGINT)',
    ],
    [
      mysqlDialect,
      'SELECT `a"```.`n?` AS `n?`\nFROM `a"```\nWHERE `a"```.`n?` > CAST(? AS SIGNED)',
    ],
  ])('writes SQL with no connection (%#)', async (dialect, sql) => {
    const query = await new SqlBuilder({ dialect, schema }).select('a"`', {
      where: { 'n?': ['>', 1] },
    });
    expect(query).toMatchObject({ sql, params: [1] });
  });

  it('gives SQL that a driver runs as it is', async () => {
    const database = new Database(':memory:');
    database.exec('CREATE TABLE b ("n?"); INSERT INTO b VALUES (1), (7)');
    const offline = new SqlBuilder({ dialect: sqliteDialect, schema });
    const { sql, params } = await offline.histogram('b', 'n?', { values: [0, 5] });
    expect(database.prepare(sql).raw().all(params)).toEqual([
      [0, 5, 1],
      [5, null, 1],
    ]);
  });

  it('says so when something needs the data', async () => {
    const sql = new SqlBuilder({ dialect: sqliteDialect, schema });
    for (const work of [
      () => rowsOf(sql.select('b')),
      () => sql.histogram('b', 'n?', { bins: 3 }),
      () => sql.innerJoin('b', 'b', { on: 'n?', unique: true }),
      () => sql.load('c', schema.b, []),
    ]) {
      await expect(work()).rejects.toMatchObject({ code: 'no-connection' });
    }
    await expect(sql.select('constructor')).rejects.toMatchObject({ code: 'unknown-table' });
  });
});

it('gives frozen queries, and logs them only when they run', async () => {
  const log: string[] = [];
  const sql = memorySql({ logger: (message) => log.push(message) });
  await sql.load('t', columns({ n: 'integer' }), [{ n: 1 }]);
  expect(log.splice(0)).toEqual([
    'CREATE TABLE "t" ("n" INTEGER)',
    'INSERT INTO "t" ("n") VALUES ...',
  ]);
  const query = await sql.innerJoin('t', 't', { on: 'n', where: { n: 1 } });
  expect([query, query.params, query.fields, query.fields[0]].every(Object.isFrozen)).toBe(true);
  expect(log).toEqual([]);
  await query.rows();
  expect(log).toEqual([query.sql]);
});

it('refuses a driver in place of an executor', () => {
  expect(() => new SqlBuilder(new Database(':memory:') as any)).toThrow(
    /sqliteExecutor\(database\)/,
  );
});
