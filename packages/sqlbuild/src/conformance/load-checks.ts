import assert from 'node:assert/strict';
import type { Batch } from '../shapes.js';
import { columnsOf, fails, hasRows, numbers, type Checks } from './bench.js';

const N = columnsOf({ n: 'integer' });
const EVERY_TYPE = columnsOf({
  n: 'integer',
  flag: 'boolean',
  big: 'bigint',
  x: 'float',
  exact: 'decimal',
  day: 'date',
  moment: 'datetime',
  s: 'text',
});
const EXTREMES = [
  [
    -(2 ** 53 - 1),
    false,
    -(2n ** 63n),
    5e-324,
    `-${'9'.repeat(50)}`,
    '0001-01-01',
    '2024-03-31T02:30:00',
    '',
  ],
  [0, null, 1n, 2, '1.50', '2024-02-29', '2024-03-01T10:00:00.123456789+05:30', '00501 '],
  [
    2 ** 53 - 1,
    true,
    2n ** 63n - 1n,
    Number.MAX_VALUE,
    `0.${'12'.repeat(25)}`,
    '9999-12-31',
    '2024-03-01T10:00Z',
    `😀 'é" \\ ?\n`,
  ],
  [null, null, null, null, null, null, null, null],
];

async function* failing(): AsyncGenerator<Batch> {
  yield { length: 2, columns: [{ name: 'n', type: 'integer', values: [8, 9] }] };
  throw new Error('The source broke.');
}

export const loadChecks: Checks = {
  async 'keeps every type and value, also through createTable'({ sql }) {
    const rows = EXTREMES.map((row) =>
      Object.fromEntries(EVERY_TYPE.map(({ name }, i) => [name, row[i]])),
    );
    assert.equal(await sql.load('t', EVERY_TYPE, rows), 4);
    await (await sql.select('t')).createTable('made');
    for (const name of ['t', 'made']) {
      assert.deepEqual(await sql.columns(name), EVERY_TYPE);
      await hasRows(sql.select(name, { order: ['n'] }), ...EXTREMES);
    }
  },

  async 'takes more values than one statement binds'({ sql, executor }) {
    const length = executor.dialect.maxParameters + 1;
    const values = Float64Array.from({ length }, (_, i) => i);
    await sql.load('t', N, [{ length, columns: [{ ...N[0], values }] }]);
    const { rows } = await sql.run('SELECT COUNT(DISTINCT n), COUNT(*), MAX(n) FROM t');
    assert.deepEqual(rows, [[length, length, length - 1]]);
  },

  async 'refuses a table that exists, unless it replaces or appends'({ sql }) {
    await sql.load('t', N, [{ n: 1 }], { append: true });
    await fails(sql.load('t', N, []), 'table-exists');
    await sql.load('t', columnsOf({ s: 'text', n: 'integer' }), [{ s: 'x' }], { replace: true });
    await sql.load('t', N, [{ n: 2 }], { append: true });
    await hasRows(sql.select('t', { order: ['n'] }), [null, 2], ['x', null]);
    await fails(sql.load('t', columnsOf({ z: 'text' }), [], { append: true }), 'unknown-column');
  },

  async 'adds columns, with their types, all or nothing'({ sql, table }) {
    await table('t', { n: 'integer' }, [1]);
    const options = { append: true, addColumns: true };
    const source = [{ exact: '1.50' }, { n: 'x' }];
    await fails(sql.load('t', EVERY_TYPE, source, options), 'invalid-value');
    const late = [{ length: 1, columns: [{ name: 'm', type: 'text', values: ['a'] }] }, { m: {} }];
    await fails(sql.load('t', columnsOf({ m: 'text' }), late, options), 'invalid-value');
    assert.deepEqual(await sql.columns('t'), N);
    await sql.load('t', EVERY_TYPE, [{ n: 2, big: 3n }], options);
    assert.deepEqual(await sql.columns('t'), EVERY_TYPE);
    await hasRows(sql.select('t', { fields: ['n', 'big'], order: ['n'] }), [1, null], [2, 3n]);
  },

  async 'keeps a comment as long as its table'({ sql }) {
    assert.equal(await sql.tableComment('t'), undefined);
    await fails(sql.load('t', N, [], { comment: "it's */" }), 'invalid-option');
    await sql.load('t', N, [], { comment: 'Mine: v1' });
    await sql.load('t', EVERY_TYPE, [], { append: true, addColumns: true, comment: 'Other' });
    assert.equal(await sql.tableComment('t'), 'Mine: v1');
    await sql.load('t', N, [], { replace: true });
    assert.equal(await sql.tableComment('t'), undefined);
  },

  async 'is all or nothing'({ sql, table }) {
    await table('t', { n: 'integer' }, [1]);
    const before = await sql.tables();
    await assert.rejects(sql.load('made', N, failing()), /source broke/);
    await assert.rejects(sql.load('t', N, failing(), { replace: true }), /source broke/);
    await assert.rejects(sql.load('t', N, failing(), { append: true }), /source broke/);
    assert.deepEqual(await sql.tables(), before);
    await hasRows(sql.select('t'), [1]);
  },

  async 'refuses a value that its column would change'({ sql, table }) {
    await table('t', { n: 'integer' });
    const rows = [{ n: 1 }, { n: 1.5 }];
    const appended = sql.load('t', columnsOf({ n: 'float' }), rows, { append: true });
    await fails(appended, 'invalid-value', /Row 2 has 1.5 in column "n"/);
    for (const day of ['2023-02-29', '2024-02-30', '2024-04-31']) {
      await fails(sql.load('days', columnsOf({ day: 'date' }), [{ day }]), 'invalid-value');
    }
    await hasRows(sql.select('t'));
  },

  async 'can replace the table that it reads'({ sql, table }) {
    await table('t', { n: 'integer' }, ...numbers(3));
    const query = await sql.select('t', { where: { n: ['>', 0] } });
    await sql.load('t', N, query.stream(), { replace: true });
    await (await sql.select('t', { where: { n: ['<', 2] } })).createTable('t', { replace: true });
    await hasRows(sql.select('t'), [1]);
  },

  async 'commits or undoes the steps of a transaction together'({ sql, table }) {
    await table('a', { n: 'integer' }, [1]);
    await table('b', { n: 'integer' }, [1], [2]);
    await table('c', { n: 'integer' });
    const change = (last: number): Promise<void> =>
      sql.transaction(async (unit) => {
        await unit.load('a', N, [{ n: 5 }], { replace: true });
        await unit.dropTable('c');
        await unit.deleteRows('b', { n: 1 });
        await hasRows(unit.select('a'), [5]);
        assert.ok(!(await unit.tables()).includes('c'));
        await unit.load('b', N, [{ n: last }], { append: true }).catch(() => {});
      });
    await fails(change(0.5), 'invalid-value');
    await hasRows(sql.select('a'), [1]);
    await hasRows(sql.select('b', { order: ['n'] }), [1], [2]);
    await hasRows(sql.select('c'));
    await change(3);
    await hasRows(sql.select('a'), [5]);
    await hasRows(sql.select('b', { order: ['n'] }), [2], [3]);
    await fails(sql.select('c'), 'unknown-table');
  },

  async 'lets one transaction write at a time'({ sql, table }) {
    await table('t', { n: 'integer' });
    const addNext = (): Promise<unknown> =>
      sql.transaction(async (unit) => {
        const { length } = await (await unit.select('t')).rows();
        return unit.load('t', N, [{ n: length }], { append: true });
      });
    await Promise.all([addNext(), addNext(), addNext()]);
    await hasRows(sql.select('t', { order: ['n'] }), ...numbers(3));
  },
};
