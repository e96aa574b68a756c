import { expect, it } from 'vitest';
import { IterRow } from '../../src/index.js';
import { expectFailure, later, valuesOf } from '../helpers.js';

const batchOf = (type, values, name = 'x') => ({
  length: values.length,
  columns: [{ name, type, values }],
});

it('reads batches of either kind, and takes their types', async () => {
  const batches = [
    batchOf('float', Float64Array.of(2, NaN)),
    batchOf('float', []),
    batchOf('float', [undefined, 1]),
  ];
  const table = IterRow.fromBatches(batches);
  expect(table.schema).toEqual([{ name: 'x', type: 'float' }]);
  expect(valuesOf(table)).toEqual([2, null, null, 1]);
  expect(await IterRow.fromBatches(later(batches)).toArrayAsync()).toEqual(table.toArray());
});

it('touches only the columns that a pipeline needs', () => {
  const touched = new Set();
  const columns = ['key', 'test', 'sort', 'amount', 'unused'].map((name) => ({
    name,
    type: 'integer' as const,
    get values() {
      touched.add(name);
      return [1, 1];
    },
  }));
  const result = IterRow.fromBatches([{ length: 2, columns }])
    .where((c) => c.test.gt(0))
    .withColumns((c) => ({ dropped: c.unused.add(1) }))
    .leftJoin(IterRow.fromBatches([{ length: 2, columns }]).limit(1), { on: 'key' })
    .orderBy('sort')
    .groupBy('key', (c) => ({ total: c.amount.sum() }));
  expect(result.toArray()).toEqual([{ key: 1, total: 2 }]);
  expect([...touched].sort()).toEqual(['amount', 'key', 'sort', 'test']);
});

it('knows decimals from an async batch alone', async () => {
  const table = IterRow.fromBatches(later([batchOf('decimal', ['10', '9', '1'])]));
  const rows = await table
    .where((c) => c.x.gt('2'))
    .orderBy('x')
    .toArrayAsync();
  expect(rows).toEqual([{ x: '9' }, { x: '10' }]);
});

it('refuses a batch that would be misread, and reads it under a fitting schema', () => {
  const batches = [
    batchOf('integer', [10]),
    batchOf('decimal', ['9.5']),
    batchOf('text', ['a'], 'y'),
  ];
  const read = (items, schema?) => valuesOf(IterRow.fromBatches(items, { schema }).orderBy('x'));
  expectFailure(() => read(batches), 'schema-mismatch', '"x" as decimal');
  expectFailure(() => read([batches[0], batches[2]]), 'schema-mismatch', '"y" as text');
  expectFailure(
    () => read(batches, [{ name: 'x', type: 'float' }]),
    'schema-mismatch',
    'as decimal',
  );
  expect(read(batches, [{ name: 'x', type: 'decimal' }])).toEqual([null, '9.5', 10]);
});

it('refuses what is not a batch', () => {
  expectFailure(
    () => IterRow.fromBatches([{ x: 1 }] as any).toArray(),
    'invalid-row',
    'IterRow.from',
  );
  const short = { ...batchOf('integer', [1]), length: 2 };
  expectFailure(() => IterRow.fromBatches([short]).toArray(), 'invalid-row', '1 values');
});

it('gives batches that it can read back', () => {
  const table = IterRow.from(
    Array.from({ length: 3000 }, (_, n) => ({ n, odd: n % 2 ? 'yes' : null })),
  );
  const copy = IterRow.fromBatches(table.batches());
  expect(copy.schema).toEqual([
    { name: 'n', type: 'integer' },
    { name: 'odd', type: 'text' },
  ]);
  expect(copy.toArray()).toEqual(table.toArray());
});
