import mysql from 'mysql2/promise';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { conformanceChecks } from '../src/conformance.js';
import { mysqlDialect, mysqlExecutor, SqlBuilder } from '../src/index.js';
import { columns, useEngine } from './support/engines.js';
import { testProperties } from './support/properties.js';
import { openMysql, urlOf } from './support/servers.js';

const { quote, types } = mysqlDialect;
const coordinator = useEngine(openMysql('pool', 'SPIDER'));
const made: string[] = [];
let connections, shards: SqlBuilder[];

beforeAll(async () => {
  connections = await Promise.all(
    ['SHARD1', 'SHARD2'].map((n) => mysql.createConnection(urlOf(n))),
  );
  shards = connections.map((connection) => new SqlBuilder(mysqlExecutor(connection)));
});
afterAll(async () => {
  for (const shard of shards) for (const name of made) await shard.dropTable(name);
  for (const connection of connections) await connection.end();
});

/** Spreads a table over both shards, by its first column, which is a whole number in the checks. */
async function createTable(name, columns, rows) {
  const remote = `sharded_${process.pid}_${made.length}`;
  made.push(remote);
  for (const shard of shards) await shard.load(remote, columns, []);
  const definitions = columns.map(
    (column) => `${quote(column.name)} ${types[column.type]} COMMENT 'rowkit:${column.type}'`,
  );
  await coordinator.sql.run(
    `CREATE TABLE ${quote(name)} (${definitions}) ENGINE=SPIDER
    COMMENT='wrapper "mysql", table "${remote}"' PARTITION BY HASH (${quote(columns[0].name)})
    (PARTITION p1 COMMENT='srv "shard1"', PARTITION p2 COMMENT='srv "shard2"')`,
  );
  await coordinator.sql.load(name, columns, rows, { append: true });

  const counts = await Promise.all(
    shards.map(async (shard) => (await shard.run(`SELECT COUNT(*) FROM ${remote}`)).rows[0][0]),
  );
  expect(Number(counts[0]) + Number(counts[1])).toBe(rows.length);
  return counts;
}

async function createOnBoth(name, columns, rows) {
  const counts = await createTable(name, columns, rows);
  if (rows.length > 1) expect(counts).not.toContain(0);
}

for (const check of conformanceChecks) {
  if (['where', 'join', 'histogram'].includes(check.topic)) {
    it(check.name, () => check.run(coordinator.executor, { createTable: createOnBoth }));
  }
}

it('refuses to copy a sharded table, which would repeat its rows', async () => {
  const { sql } = coordinator;
  await createOnBoth('t', columns({ n: 'integer' }), [{ n: 1 }, { n: 2 }]);
  const work = sql.load('t', columns({ m: 'text' }), [], { append: true, addColumns: true });
  await expect(work).rejects.toThrow(/on other servers/);
  expect((await sql.run('SELECT COUNT(*) FROM t')).rows).toEqual([[2]]);
  await sql.dropTable('t');
});

testProperties(coordinator, 20, createTable);
