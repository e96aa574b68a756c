import assert from 'node:assert/strict';
import { fails, hasRows, namesOf, numbers, type Bench, type Checks } from './bench.js';

const makeSales = ({ table }: Bench): Promise<unknown> =>
  table(
    't',
    { n: 'integer', kind: 'text', x: 'float' },
    [1, 'a', -1],
    [2, 'a', 0],
    [3, 'A', 2.5],
    [4, 'a ', 100],
    [5, null, null],
  );

export const histogramChecks: Checks = {
  async 'counts each value, in order'(bench) {
    await makeSales(bench);
    const query = await bench.sql.histogram('t', 'kind', { sums: ['n'], where: { n: ['>', 0] } });
    bench.hasSql(
      query,
      `SELECT "t"."kind" AS "histogram", COUNT(*) AS "histogram_nb", SUM("t"."n") AS "sum_n"
      FROM "t" WHERE "t"."n" > ? GROUP BY "t"."kind" ORDER BY "t"."kind"`,
      [0],
    );
    await hasRows(query, ['A', 1, 3], ['a', 2, 3], ['a ', 1, 4], [null, 1, 5]);
  },

  async 'keeps the names of several columns'(bench) {
    await makeSales(bench);
    const query = await bench.sql.histogram('t', ['kind', 'x'], { where: { n: ['<', 4] } });
    assert.deepEqual(namesOf(query), ['kind', 'x', 'histogram_nb']);
    await hasRows(query, ['A', 2.5, 1], ['a', -1, 1], ['a', 0, 1]);
  },

  async 'has min, max and avg'(bench) {
    await makeSales(bench);
    const options = { values: [0, 9], mins: ['kind'], maxes: ['x'], avgs: ['n'], newColumn: 'h' };
    const query = await bench.sql.histogram('t', 'n', { ...options, where: { n: ['!=', 1] } });
    assert.deepEqual(namesOf(query), ['h', 'h_to', 'h_nb', 'min_kind', 'max_x', 'avg_n']);
    await hasRows(query, [0, 9, 4, 'A', 100, 3.5], [9, null, 0, null, null, null]);
  },

  async 'gathers categories'(bench) {
    const { sql } = bench;
    await makeSales(bench);
    const values = { "it's?": ['a', 'A'], empty: [] };
    await hasRows(sql.histogram('t', 'kind', { values }), ["it's?", 3], ['empty', 0], [null, 2]);
    const tuples = {
      one: [
        ['a', 1],
        [null, 5],
      ],
      two: [['a', 2]],
    };
    const query = sql.histogram('t', ['kind', 'n'], { values: tuples, otherLabel: 'rest' });
    await hasRows(query, ['one', 2], ['two', 1], ['rest', 2]);
    const twice = sql.histogram('t', 'n', { values: { p: [1], q: ['1'] } });
    await fails(twice, 'invalid-option', /"1" is in both "p" and "q"/);
  },

  async 'puts every row between edges, also when stored'(bench) {
    const { sql } = bench;
    await makeSales(bench);
    const query = await sql.histogram('t', 'x', { values: [0, 2.5, 10, 100], sums: ['n'] });
    const rows = [
      [null, 0, 1, 1],
      [0, 2.5, 1, 2],
      [2.5, 10, 1, 3],
      [10, 100, 0, 0],
      [100, null, 1, 4],
      [null, null, 1, 5],
    ];
    await hasRows(query, ...rows);
    await query.createTable('made');
    await hasRows(sql.select('made', { order: ['histogram_to', 'histogram'] }), ...rows);
    await hasRows(sql.histogram('t', 'n', { values: [1, 2.5] }), [1, 2.5, 2], [2.5, null, 3]);
  },

  async 'has edges between dates'({ sql, table }) {
    await table('t', { n: 'integer', day: 'date' }, [1, '2023-12-31'], [2, '2024-01-01']);
    const query = sql.histogram('t', 'day', { values: ['2024-01-01'], maxes: ['day'] });
    await hasRows(
      query,
      [null, '2024-01-01', 1, '2023-12-31'],
      ['2024-01-01', null, 1, '2024-01-01'],
    );
  },

  async 'finds round edges, with no bin for the maximum alone'({ sql, table }) {
    await table('t', { n: 'integer' }, ...numbers(1001));
    const fourths = sql.histogram('t', 'n', { bins: 4 });
    await hasRows(fourths, [0, 250, 250], [250, 500, 250], [500, 750, 250], [750, null, 251]);
    const units = Array.from({ length: 999 }, (_, n) => [n, n + 1, 1]);
    await hasRows(sql.histogram('t', 'n', { bins: 1000 }), ...units, [999, null, 2]);
    await hasRows(sql.histogram('t', 'n', { bins: 4, where: { n: -1 } }));
  },

  async 'takes a trailing clause'(bench) {
    const { sql } = bench;
    await makeSales(bench);
    await hasRows(sql.histogram('t', 'kind', { sqlAdd: 'LIMIT 1' }), ['A', 1]);
    await hasRows(sql.histogram('t', 'kind', { sqlAdd: 'HAVING COUNT(*) > 1' }), ['a', 2]);
    const sqlAdd = 'HAVING SUM(n) > 1 ORDER BY histogram_nb DESC LIMIT 5';
    await hasRows(sql.histogram('t', 'n', { values: [1, 2, 3], sqlAdd }), [3, null, 3], [2, 3, 1]);
  },

  async 'totals bigints and decimals exactly'({ sql, table }) {
    const [big, long] = [2n ** 62n + 1n, '9'.repeat(40)];
    const types = { n: 'integer', big: 'bigint', d: 'decimal' } as const;
    await table('t', types, [1, big, `${long}.50`], [2, 2n, '0.5'], [3, big, '0.50']);
    const total = (column: string, last: number): ReturnType<typeof sql.histogram> =>
      sql.histogram('t', 'n', { values: [0], sums: [column], where: { n: ['<=', last] } });
    await hasRows(total('big', 2), [0, null, 2, big + 2n]);
    await hasRows(total('big', 3), [0, null, 3, big * 2n + 2n]);
    await (await total('d', 2)).createTable('made');
    const stored = sql.histogram('made', 'sum_d');
    await hasRows(stored, [`1${'0'.repeat(40)}`, 1]);
    await hasRows(sql.histogram('t', 'd'), ['0.5', 2], [`${long}.5`, 1]);
    await hasRows(sql.histogram('t', 'd', { bins: 1 }), ['0', null, 3]);
  },
};
