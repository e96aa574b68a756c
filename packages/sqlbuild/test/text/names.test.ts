import fc from 'fast-check';
import { expect, it } from 'vitest';
import { distinctNames } from '../../src/text/names.js';

it('numbers a repeat, and leaves alone a name that already has that number', () => {
  expect(distinctNames(['a', 'A', 'a_2', 'a'], 63)).toEqual(['a', 'A_3', 'a_2', 'a_4']);
});

it('gives whole characters that fit, and differ in any letter case', () => {
  const name = fc.string({ unit: fc.constantFrom('a', 'A', 'é', 'É', '😀', '_2'), minLength: 1 });
  fc.assert(
    fc.property(fc.array(name, { maxLength: 30, size: 'max' }), (wanted) => {
      const names = distinctNames(wanted, 7);
      expect(new Set(names.map((text) => text.toLowerCase())).size).toBe(wanted.length);
      for (const text of names) {
        expect(Buffer.byteLength(text)).toBeLessThanOrEqual(7);
        expect(Buffer.from(text).toString()).toBe(text);
      }
    }),
  );
});
