import { expect, it } from 'vitest';
import { columns, memorySql, rowsOf } from '../support/engines.js';

it('keeps declared types on SQLite, and types computed columns by their values', async () => {
  const sql = memorySql();
  await sql.load('t', columns({ big: 'bigint', d: 'decimal', n: 'integer' }), [
    { big: 1n, d: '1.50', n: 1 },
  ]);
  await sql.createTable('made', 'SELECT big, d, n / 2.0 AS half, COUNT(*) AS size FROM t -- end');
  expect(await sql.columns('made')).toEqual(
    columns({ big: 'bigint', d: 'decimal', half: 'float', size: 'integer' }),
  );
  expect(await sql.tables()).toEqual(['made', 't']);
});

it('converts no value of a column that mixes kinds', async () => {
  const sql = memorySql();
  await sql.load('t', columns({ n: 'integer', s: 'text' }), [{ n: 1, s: '007' }]);
  await sql.createTable('made', 'SELECT n FROM t UNION ALL SELECT s FROM t');
  expect(await rowsOf(sql.select('made'))).toEqual([{ n: 1 }, { n: '007' }]);
});
