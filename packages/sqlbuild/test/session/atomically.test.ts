import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { expect, it, onTestFinished } from 'vitest';
import { SqlBuilder, sqliteExecutor } from '../../src/index.js';
import { columns, memorySql, rowsOf } from '../support/engines.js';

const N = columns({ n: 'integer' });

it('refuses a write through the outer builder, which would wait for ever', async () => {
  const sql = memorySql();
  const work = sql.transaction(() => sql.load('t', N, []));
  await expect(work).rejects.toMatchObject({ code: 'invalid-transaction' });
  expect(await sql.load('t', N, [{ n: 1 }])).toBe(1);
});

it('makes a transaction within a transaction part of it', async () => {
  const sql = memorySql();
  const work = sql.transaction(async (outer) => {
    await outer.transaction((inner) => inner.load('t', N, []));
    throw new Error('Changed my mind.');
  });
  await expect(work).rejects.toThrow('Changed my mind.');
  expect(await sql.tables()).toEqual([]);
});

it('can run a query after the transaction that built it', async () => {
  const query = memorySql().transaction(async (unit) => {
    await unit.load('t', N, [{ n: 1 }]);
    return unit.select('t');
  });
  expect(await rowsOf(query)).toEqual([{ n: 1 }]);
});

it("leaves alone a transaction that the driver's owner opened", async () => {
  const database = new Database(':memory:').exec('BEGIN; CREATE TABLE mine (n)');
  await expect(new SqlBuilder(sqliteExecutor(database)).load('t', N, [])).rejects.toThrow(
    /transaction/,
  );
  expect(database.inTransaction).toBe(true);
});

it('holds the write lock from its start', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'rowkit-'));
  const databases = [1, 2].map(() => new Database(join(folder, 'x.db'), { timeout: 0 }));
  onTestFinished(() => {
    for (const database of databases) database.close();
    rmSync(folder, { recursive: true });
  });
  const [first, second] = databases.map((database) => new SqlBuilder(sqliteExecutor(database)));
  await first.transaction(() => expect(second.load('t', N, [])).rejects.toThrow(/locked/));
  expect(await second.load('t', N, [])).toBe(0);
});
