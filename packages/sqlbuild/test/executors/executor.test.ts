import Database from 'better-sqlite3';
import { expect, it } from 'vitest';
import { conformanceChecks } from '../../src/conformance.js';
import { sqliteDialect, sqliteExecutor } from '../../src/index.js';

const wrapped = (change, database = new Database(':memory:')) => {
  const { run } = sqliteExecutor(database);
  return { dialect: sqliteDialect, run: async (sql, params) => change(await run(sql, params)) };
};

async function failuresOf(executor) {
  const names: string[] = [];
  for (const check of conformanceChecks)
    await check.run(executor).catch(() => names.push(check.name));
  return names;
}

it('needs only a dialect and run', async () => {
  expect(await failuresOf(wrapped((result) => result))).toEqual([]);
});

it('fails the checks if it rounds bigints', async () => {
  const round = (value) => (typeof value === 'bigint' ? Number(value) : value);
  const executor = wrapped(({ columns, rows }) => ({
    columns,
    rows: rows.map((row) => row.map(round)),
  }));
  expect(await failuresOf(executor)).toContain('executor: rounds no number and shifts no date');
});

it('is not checked in a database whose tables the checks would drop', async () => {
  const database = new Database(':memory:').exec('CREATE TABLE T (n); INSERT INTO T VALUES (1)');
  await expect(conformanceChecks[0].run(sqliteExecutor(database))).rejects.toThrow(
    /scratch database/,
  );
  expect(database.prepare('SELECT n FROM t').all()).toEqual([{ n: 1 }]);
});
