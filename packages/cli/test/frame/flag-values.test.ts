import fc from 'fast-check';
import { expect, it } from 'vitest';
import { commaList, pair, regularExpression, wholeNumber } from '../../src/frame/flag-values.js';

it('reads whole numbers and nothing else', () => {
  expect(wholeNumber()('0')).toBe(0);
  for (const text of ['', '0', '-1', '1.5', '1e3', '2x', '9'.repeat(20)]) {
    expect(() => wholeNumber(1)(text)).toThrow('1 or more');
  }
});

it('splits lists, with quotes for names that hold commas', () => {
  expect(commaList('a, b c,,"d, ""e"""')).toEqual(['a', 'b c', '', 'd, "e"']);
  fc.assert(
    fc.property(fc.array(fc.string(), { minLength: 1 }), (items) => {
      const text = items.map((item) => `"${item.replaceAll('"', '""')}"`).join(',');
      expect(commaList(text)).toEqual(items);
    }),
  );
});

it('splits a pair at the first equals sign', () => {
  expect(pair('A=B')('a=b=c')).toEqual({ name: 'a', value: 'b=c' });
  expect(() => pair('A=B')('a')).toThrow('Write it as A=B.');
});

it('says what is wrong with a regular expression', () => {
  expect(() => regularExpression('(')).toThrow('Unterminated group');
});
