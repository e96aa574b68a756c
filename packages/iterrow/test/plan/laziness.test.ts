import { expect, it } from 'vitest';
import { cft, IterRow } from '../../src/index.js';
import { endless, later, tableOf, valuesOf } from '../helpers.js';

const firstOdds = (source) =>
  IterRow.from<any>(source)
    .where((c) => c.n.mod(2).eq(1))
    .select((c) => ({ n: c.n.mul(10) }))
    .limit(3);

it('reads nothing until it runs, then just enough, and closes the source', () => {
  const { rows, log } = endless();
  const table = firstOdds(rows);
  expect(String(table)).toBe('IterRow(not read yet)');
  expect(log.read).toBe(0);
  expect(valuesOf(table)).toEqual([10, 30, 50]);
  expect(log).toEqual({ read: 6, isClosed: true });
});

it('does the same for an async source', async () => {
  const { rows, log } = endless();
  expect(await firstOdds(later(rows)).toArrayAsync()).toHaveLength(3);
  expect(log).toEqual({ read: 6, isClosed: true });
});

it('streams through filter, distinct, offset, unionAll and the left side of a join', () => {
  const { rows, log } = endless();
  const table = IterRow.from(rows)
    .filter(({ n }) => n > 0)
    .distinct()
    .offset(1)
    .unionAll(IterRow.from([{ n: 0 }]))
    .leftJoin(tableOf([2]), { on: { n: 'x' } });
  const [first, second] = table;
  expect([first, second]).toEqual([
    { n: 2, x: 2 },
    { n: 3, x: null },
  ]);
  expect(log).toEqual({ read: 4, isClosed: true });
});

it('never waits on an async source for rows that nobody asked for', async () => {
  const { rows, log } = endless();
  for await (const { n } of IterRow.from<any>(later(rows))) {
    expect(log.read).toBe(n + 1);
    if (n === 100) break;
  }
  expect(log.isClosed).toBe(true);
});

it('closes a source that it only peeked at', () => {
  const { rows, log } = endless();
  expect(
    valuesOf(
      IterRow.from([{ n: 7 }])
        .unionAll(IterRow.from(rows))
        .limit(1),
    ),
  ).toEqual([7]);
  expect(log).toEqual({ read: 1, isClosed: true });
});

it('calls a function only for the rows within a limit', () => {
  let calls = 0;
  const table = tableOf(Array(5000).fill(0)).select({ n: cft(() => ++calls) });
  expect(valuesOf(table.limit(2))).toEqual([1, 2]);
  expect(calls).toBe(2);
});
