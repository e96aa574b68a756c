import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compute, expectFailure, summarize, tableOf, valuesOf } from '../helpers.js';

describe('decimals', () => {
  const huge = '100000000000000000001';
  const digits = [huge, '9', '-10.5', '100000000000000000000', '9.00', null];
  const table = tableOf(digits, 'decimal');
  const sorted = [null, '-10.5', '9', '9.00', '100000000000000000000', huge];

  it('sort, group and pick by value, and come out as written', () => {
    expect(valuesOf(table.orderBy('x'))).toEqual(sorted);
    expect(valuesOf(table.groupBy('x'))).toEqual(sorted.filter((x) => x !== '9.00'));
    expect(valuesOf(table.distinct())).toEqual(digits.filter((x) => x !== '9.00'));
    expect(summarize(digits, (x) => x.max(), 'decimal')).toBe(huge);
    expect(summarize(digits, (x) => x.countDistinct(), 'decimal')).toBe(4);
  });

  it('compare and join with numbers, bigints and digits', () => {
    expect(valuesOf(table.where((c) => c.x.gt(10n ** 20n)))).toEqual([huge]);
    expect(valuesOf(table.where((c) => c.x.between(-11, '8.5')))).toEqual(['-10.5']);
    expect(valuesOf(table.where((c) => c.x.isIn([9, '-10.50'])))).toEqual(['9', '-10.5', '9.00']);
    expect(valuesOf(table.where((c) => c.x.lt(Infinity)))).toHaveLength(5);
    expect(valuesOf(tableOf([9, -10.5]).innerJoin(table, { on: 'x' }))).toEqual([9, 9, -10.5]);
    expectFailure(() => table.where((c) => c.x.gt('many')).toArray(), 'type-mismatch', '"many"');
  });

  it('stay decimals through other verbs', () => {
    const chained = table
      .select((c) => ({ y: c.x.coalesce('10') }))
      .unionAll(tableOf([2]).select((c) => ({ y: c.x })))
      .groupBy('y', (c) => ({ top: c.y.max() }))
      .select('top');
    expect(valuesOf(chained.orderBy('top').limit(4))).toEqual(['-10.5', 2, '9', '10']);
  });

  it('calculate exactly', () => {
    const on = (build) => compute(['-0.10'], build, 'decimal')[0];
    expect(on((x) => x.add(0.3))).toBe('0.2');
    expect(on((x) => x.sub(huge.slice(0, -1)))).toBe('-10000000000000000000.1');
    expect(on((x) => x.mul(x))).toBe('0.01');
    expect(on((x) => x.neg())).toBe('0.1');
    expect(on((x) => x.floorDiv('0.03'))).toBe('-4');
    expect(on((x) => x.mod('0.03'))).toBe('-0.01');
    expect(on((x) => x.div(2))).toBe(-0.05);
    expect(summarize(digits, (x) => x.sum(), 'decimal')).toBe('200000000000000000008.5');
    expect(summarize(['1.5', '2'], (x) => x.avg(), 'decimal')).toBe(1.75);
  });

  it('hold 100 decimal places, and refuse more', () => {
    const tiny = (places) => `0.${'1'.padStart(places, '0')}`;
    expect(compute([tiny(100)], (x) => x.add(1), 'decimal')).toEqual([`1${tiny(100).slice(1)}`]);
    expectFailure(
      () => compute([tiny(101)], (x) => x.gt(0), 'decimal'),
      'type-mismatch',
      tiny(101),
    );
  });

  it('sort as the whole numbers that they are a thousandth of', () => {
    fc.assert(
      fc.property(fc.array(fc.bigInt(-(10n ** 30n), 10n ** 30n)), (numbers) => {
        const spell = (n) => `${n}e-3`;
        const expected = numbers.toSorted((a, b) => Number(a - b)).map(spell);
        expect(valuesOf(tableOf(numbers.map(spell), 'decimal').orderBy('x'))).toEqual(expected);
      }),
    );
  });
});

describe('declared dates', () => {
  const moments = [
    '2024-03-01T09:00:00Z',
    '2024-03-01T10:00+02:00',
    '2024-03-01T09:00:00.5Z',
    '2024-03-01 09:00',
  ];

  it('compare as the moments that they name', () => {
    const table = tableOf(moments, 'datetime');
    expect(valuesOf(table.groupBy('x'))).toEqual([moments[1], moments[0], moments[2]]);
    expect(valuesOf(table.where((c) => c.x.eq(new Date('2024-03-01T08:00Z'))))).toEqual([
      moments[1],
    ]);
    expect(valuesOf(table.where((c) => c.x.ge('2024-03-01')))).toEqual(moments);
    expect(compute(['2024-03-01'], (x) => x.ge('2024-03-01T00:00'), 'date')).toEqual([true]);
    expect(compute(['2024-03-01'], (x) => x.isIn(['2024-03-01T00:00']), 'date')).toEqual([true]);
    expect(compute(['2024-03-01'], (x) => x.ge('2024-03'), 'date')).toEqual([true]);
  });

  it('refuse another spelling', () => {
    expectFailure(
      () => compute(['2024-03-01'], (x) => x.gt('01.03.2024'), 'date'),
      'type-mismatch',
      'ISO 8601',
    );
  });
});
