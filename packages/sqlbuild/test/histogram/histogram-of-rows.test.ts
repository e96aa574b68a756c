import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { histogramOfRows } from '../../src/index.js';
import { columns } from '../support/engines.js';

const rowsOf = async (type, values, options) => {
  const batch = { length: values.length, columns: [{ name: 'v', type, values }] };
  const { rows } = await histogramOfRows(columns({ v: type }), [batch], 'v', options);
  return rows.map(Object.values);
};
const edgesOf = async (type, values, bins) =>
  (await rowsOf(type, values, { bins })).map(([edge]) => edge);

describe('bins', () => {
  it.each([
    ['float', [0, 0.5], 5, [0, 0.1, 0.2, 0.3, 0.4]],
    ['float', [-7.1, 18.3], 4, [-10, 0, 10]],
    ['float', [-1, 1], 1, [-2]],
    ['float', [3.7, 3.7], 10, [3.7]],
    ['float', [-Infinity, 0, 10, Infinity], 2, [null, 0, 5]],
    ['integer', [1, 4], 10, [1, 2, 3]],
    ['integer', [0, 100], 10, [0, 10, 20, 30, 40, 50, 60, 70, 80, 90]],
    ['bigint', [10n ** 18n + 1n, 10n ** 18n + 3n], 2, [10n ** 18n + 1n, 10n ** 18n + 2n]],
    ['decimal', ['0.10', '0.3'], 2, ['0.1', '0.2']],
  ])('of %s %s', async (type, values, bins, edges) => {
    expect(await edgesOf(type, values, bins)).toEqual(edges);
  });

  it('cover any floats, with no more bins than were asked for', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 1 }),
        fc.integer({ min: 1, max: 50 }),
        async (values, bins) => {
          const rows = await rowsOf('float', values, { bins });
          expect(rows.length).toBeLessThanOrEqual(bins);
          expect(rows.every(([edge]) => Number.isFinite(edge))).toBe(true);
          expect(rows.reduce((sum, row) => sum + row[2], 0)).toBe(values.length);
          expect(rows.at(-1)![2]).toBeGreaterThan(0);
        },
      ),
    ));

  it.each([
    [10, 1],
    [50, 2],
  ])('read a source of %i batches %i times', async (batches, times) => {
    const values = Float64Array.from({ length: 65_536 }, (_, i) => i % 2);
    const asked: string[][] = [];
    const open = (names) => {
      asked.push(names);
      return Array(batches).fill({ length: values.length, columns: [{ name: 'v', values }] });
    };
    const { rows } = await histogramOfRows(columns({ s: 'text', v: 'float' }), open, 'v', {
      bins: 2,
    });
    expect(rows.map((row) => row.histogram_nb)).toEqual([batches * 32_768, batches * 32_768]);
    expect(asked).toEqual(Array(times).fill(['v']));
  });
});

it('adds without losing digits', async () => {
  const sum = async (type, values) => (await rowsOf(type, values, { bins: 1, sums: ['v'] }))[0][3];
  expect(await sum('float', Array(10).fill(0.1))).toBe(1);
  expect(await sum('integer', [2 ** 53 - 1, 2])).toBe(2n ** 53n + 1n);
  expect(await sum('integer', [2 ** 53 - 1, 2, -3])).toBe(2 ** 53 - 2);
});

it.each([
  ['v', { values: [1, 1] }, /above the one before/],
  ['v', { values: [] }, /1 to 1000 bins, not 0/],
  ['v', { bins: 2.5 }, /1 to 1000 bins/],
  ['v', { bins: 2, values: [1] }, /not both/],
  ['s', { bins: 2 }, /"s" is of type text/],
  ['s', { values: [1, 20] }, /"s" is of type text/],
  [['v', 's'], { values: [1] }, /one column/],
  [['v', 's'], { values: { x: [1] } }, /one value for each/],
  ['s', { values: { x: ['a'] }, otherLabel: 'x' }, /is a category too/],
  ['v', { sums: ['s'] }, /no sum of "s"/],
  ['w', {}, /Unknown column "w". The columns are: "v", "s"/],
  ['v', { where: 'v > 1' }, /needs a database/],
  ['v', { sqlAdd: 'LIMIT 1' }, /needs a database/],
])('refuses bad options (%#)', async (by, options, message) => {
  const work = histogramOfRows(columns({ v: 'integer', s: 'text' }), [], by, options);
  await expect(work).rejects.toThrow(message);
});
