import { expect } from 'vitest';
import { IterRow, IterRowError } from '../src/index.js';

/** A table with the one column `x`, whose type is declared if given. */
export const tableOf = (values, type?): any =>
  IterRow.from(
    values.map((x) => [x]),
    { schema: [{ name: 'x', type }] },
  );

export const valuesOf = (table) => [...table.tuples()].map(([value]) => value);

/** What an expression of `x` gives for each value. */
export const compute = (values, build, type?) =>
  valuesOf(tableOf(values, type).select((c) => ({ y: build(c.x) })));

/** What an aggregate of `x` gives for all the values. */
export const summarize = (values, build, type?) =>
  valuesOf(tableOf(values, type).groupBy((c) => ({ y: build(c.x) })))[0];

export function expectFailure(action, code, text) {
  expect(action).toThrow(
    expect.objectContaining({
      constructor: IterRowError,
      code,
      message: expect.stringContaining(text),
    }),
  );
}

/** Endless rows `{ n }`, with a record of how many were read and whether the source was closed. */
export function endless() {
  const log = { read: 0, isClosed: false };
  function* rows() {
    try {
      for (;;) yield { n: log.read++ };
    } finally {
      log.isClosed = true;
    }
  }
  return { log, rows: rows() };
}

export async function* later(items) {
  yield* items;
}
