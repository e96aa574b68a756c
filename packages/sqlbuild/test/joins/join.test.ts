import { expect, it } from 'vitest';
import { columns, memorySql, rowsOf } from '../support/engines.js';

const sql = memorySql();
await sql.load('a', columns({ id: 'integer', Name: 'text' }), [{ id: 1, Name: 'x' }]);
await sql.load('b', columns({ id: 'integer', up: 'text', name: 'text' }), [
  { id: 5, up: '1', name: 'y' },
]);

it('tells apart names that differ only in case, and a key from its namesake', async () => {
  expect(await rowsOf(sql.innerJoin('a', 'b', { on: { id: 'up' } }))).toEqual([
    { a_id: 1, a_Name: 'x', b_id: 5, b_name: 'y' },
  ]);
});

it('finds the rows with no match through the right key', async () => {
  const query = sql.leftJoin('a', 'b', { on: 'id', where: { 'b.id': null }, fields: ['id'] });
  expect(await rowsOf(query)).toEqual([{ id: 1 }]);
});

it('calls a query left or right, and remembers where its columns come from', async () => {
  const { fields } = await sql.innerJoin(await sql.select('b'), 'b', { on: ['id', 'up'] });
  expect(fields[2]).toEqual({ name: 'left_name', type: 'text', table: 'b', column: 'name' });
});

it('lets SQLite index a key that has to be converted', async () => {
  const query = await sql.leftJoin('b', 'a', { on: { up: 'id' } });
  const { rows } = await sql.run(`EXPLAIN QUERY PLAN ${query.sql}`);
  expect(rows.join()).toMatch(/SEARCH a USING AUTOMATIC/);
});

it.each([
  [{}, /needs `on`/],
  [{ on: [] }, /at least one/],
  [{ on: 'up' }, /Unknown column "up". The columns are: "id", "Name"\./],
  [{ on: 'id', order: [['id', 'down']] }, /"asc" or "desc"/],
  [{ on: 'id', order: ['size'] }, /Unknown column "size"/],
  [{ on: 'id', fields: ['b.id'] }, /leaves out/],
  [{ on: 'id', fields: ['id'], distinct: true, order: ['up'] }, /must be in the result/],
])('refuses bad options (%#)', async (options: any, message) => {
  await expect(sql.innerJoin('a', 'b', options)).rejects.toThrow(message);
});
