import { expect, it } from 'vitest';
import { rawSql } from '../../src/index.js';
import { columns, memorySql, rowsOf } from '../support/engines.js';

const sql = memorySql();
await sql.load('t', columns({ n: 'integer', not: 'text', day: 'date', x: 'float' }), [
  { n: 1, not: '1 = 1', x: Infinity },
  { n: 2, not: 'x', x: 0 },
]);
const kept = async (where) => (await rowsOf(sql.select('t', { where }))).map(({ n }) => n);

it.each([
  [{ n: ['=>', 1] }, /starts with "=>". The operators are: =, ==/],
  [{ n: ['in', 1] }, /takes one array/],
  [{ n: ['between', 1] }, /takes two values/],
  [{ n: ['=', 1, 2] }, /takes one value/],
  [{ n: ['like', 1] }, /text pattern/],
  [{ x: ['like', '1%'] }, /cannot test "x"/],
  [{ n: undefined }, /cannot be compared with undefined/],
  [{ n: 'ten' }, /of type integer, and cannot be compared with "ten"/],
  [{ n: NaN }, /cannot be compared with NaN/],
  [{ day: '2023-02-29' }, /ISO 8601/],
  [{ day: new Date(0) }, /ISO 8601/],
  [{ or: ['1 = 1'] }, /must be written with rawSql/],
  [[{ n: 1 }], /takes an object or SQL/],
  [{ n: ['in', Array.from({ length: 40_000 }, (_, n) => n)] }, /binds 40000 values/],
])('refuses a malformed filter (%#)', async (where, message) => {
  await expect(kept(where)).rejects.toThrow(message);
});

it('takes operators in either case', async () => {
  expect(await kept({ n: ['NOT IN', [1]] })).toEqual([2]);
});

it('takes text under "not" for a value, never for SQL', async () => {
  expect(await kept({ not: '1 = 1' })).toEqual([1]);
  expect(await kept({ not: rawSql`n = ${1}` })).toEqual([2]);
});

it('does not take an object shaped like raw SQL for it', async () => {
  await expect(kept(JSON.parse(JSON.stringify(rawSql`1 = 1`)))).rejects.toThrow(/test of "texts"/);
});

it('takes more alternatives than an expression can nest', async () => {
  expect(await kept({ or: Array.from({ length: 3000 }, (_, n) => ({ n: n + 2 })) })).toEqual([2]);
});

it('compares with infinity', async () => {
  expect(await kept({ x: ['<', Infinity] })).toEqual([2]);
});
