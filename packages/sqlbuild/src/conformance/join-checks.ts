import assert from 'node:assert/strict';
import { fails, hasRows, namesOf, type Bench, type Checks } from './bench.js';

async function makeSides({ table }: Bench): Promise<void> {
  const side = { id: 'integer', name: 'text' } as const;
  await table('a', { ...side, x: 'float' }, [1, 'one', 0.5], [2, 'two', 1.5], [null, 'none', 2]);
  await table(
    'b',
    { ...side, y: 'boolean' },
    [1, 'uno', true],
    [3, 'tres'],
    [4, 'two'],
    [null, ''],
  );
}

export const joinChecks: Checks = {
  async 'joins on a key, and names the columns'(bench) {
    const { sql, hasSql } = bench;
    await makeSides(bench);
    const query = await sql.innerJoin('a', 'b', { on: 'id', where: { 'b.name': ['!=', 'x'] } });
    hasSql(
      query,
      `SELECT "a"."id" AS "id", "a"."name" AS "a_name", "a"."x" AS "x", "b"."name" AS "b_name",
      "b"."y" AS "y" FROM "a" INNER JOIN "b" ON "a"."id" = "b"."id" WHERE NOT ("b"."name" = ?)`,
      ['x'],
    );
    await hasRows(query, [1, 'one', 0.5, 'uno', true]);
    assert.deepEqual(query.fields[3], { name: 'b_name', type: 'text', table: 'b', column: 'name' });

    const single = await sql.innerJoin('a', 'b', { on: 'id', duplicateColumn: false });
    assert.deepEqual(await single.rows(), [{ id: 1, name: 'one', x: 0.5, y: true }]);
    const prefixed = await sql.innerJoin('a', 'b', { on: 'id', prefix: 'P_', prefixAll: 'Z_' });
    assert.deepEqual(namesOf(prefixed), ['Z_id', 'Z_a_name', 'Z_x', 'Z_P_b_name', 'Z_P_y']);
    await hasRows(prefixed, [1, 'one', 0.5, 'uno', true]);
  },

  async 'keeps unmatched rows in a left join, and counts them'(bench) {
    await makeSides(bench);
    const options = { on: 'id', order: [['id', 'desc']], fields: ['a_name', 'b_name'] } as const;
    const query = await bench.sql.leftJoin('a', 'b', options);
    await hasRows(query, ['two', null], ['one', 'uno'], ['none', null]);
    assert.deepEqual(await query.countUnmatched(), { left: 2, right: 3 });
  },

  async 'joins on compound keys, minding case, accents and spaces'({ sql, table }) {
    await table('a', { n: 'integer', s: 'text' }, [1, 'e'], [2, 'e']);
    const rows = ['e', 'E', 'é', 'e '].map((text, v) => [v, 1, text]);
    await table('b', { v: 'integer', m: 'integer', t: 'text' }, ...rows);
    await hasRows(sql.innerJoin('a', 'b', { on: { n: 'm', s: 't' }, unique: true }), [1, 'e', 0]);
  },

  async 'matches unlike keys as text, and decimals by value'({ sql, table }) {
    await table('a', { id: 'integer', k: 'text' }, [1, '7'], [2, '007'], [3, 'x'], [4, '0']);
    await table('b', { k: 'integer', v: 'integer' }, [7, 70], [8, 80]);
    await table('c', { w: 'integer', k: 'decimal' }, [1, '7.0'], [2, '7.000000000000000000001']);
    await hasRows(sql.innerJoin('a', 'b', { on: 'k' }), [1, '7', 70]);
    const query = await sql.leftJoin('b', 'c', { on: 'k', order: ['k'] });
    await hasRows(query, [7, 70, 1], [8, 80, null]);
    assert.deepEqual(await query.countUnmatched(), { left: 1, right: 1 });
  },

  async 'joins a table with itself'({ sql, table }) {
    await table('t', { id: 'integer', boss: 'integer' }, [1, null], [2, 1], [3, 2]);
    const query = await sql.innerJoin('t', 't', { on: { boss: 'id' }, where: { 'right.boss': 1 } });
    assert.deepEqual(await query.rows(), [{ id: 3, t_boss: 2, t_boss_2: 1 }]);
    const vague = sql.innerJoin('t', 't', { on: { boss: 'id' }, where: { 't.boss': 1 } });
    await fails(vague, 'ambiguous-column', /"t_boss", "t_boss_2"/);
  },

  async 'takes a query as either side'(bench) {
    const { sql } = bench;
    await makeSides(bench);
    const left = await sql.innerJoin('a', 'b', { on: 'id', where: { x: ['<', 1] } });
    const right = await sql.histogram('b', 'id', { where: { name: 'uno' }, newColumn: 'id' });
    const query = await sql.innerJoin(left, right, { on: 'id', where: { b_name: ['like', 'u%'] } });
    await hasRows(query, [1, 'one', 0.5, 'uno', true, 1]);
  },

  async 'names a repeated key when it must be unique'({ sql, table }) {
    await table('a', { k: 'integer' }, [1]);
    await table('b', { n: 'integer', k: 'integer' }, [1, null], [2, null], [3, 1], [4, 1]);
    await hasRows(sql.innerJoin('a', 'b', { on: 'k', order: ['n'] }), [1, 3], [1, 4]);
    const checked = sql.innerJoin('a', 'b', { on: 'k', unique: true });
    await fails(checked, 'duplicate-key', /2 rows have "k" = 1\./);
  },

  async 'stores a result, and refuses a table that exists'(bench) {
    const { sql, log } = bench;
    await makeSides(bench);
    const query = await sql.innerJoin('a', 'b', { on: 'name' });
    await query.createTable('made');
    await fails(query.createTable('made'), 'table-exists');
    await query.createTable('made', { replace: true });
    await hasRows(sql.select('made'), [2, 'two', 1.5, 4, null]);
    assert.ok(log.filter((line) => line.startsWith('CREATE INDEX')).length <= 1);
  },
};
