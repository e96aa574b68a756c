import { expect, it } from 'vitest';
import { requireName } from '../../src/frame/suggest.js';

const names = ['id', 'Amount', 'quantity'];

it('accepts a name only as it is spelled', () => {
  expect(requireName('column', 'id', names)).toBe('id');
});

it.each([
  ['amount', 'did you mean "Amount"?'],
  ['ID', 'did you mean "id"?'],
  ['qauntity', 'did you mean "quantity"?'],
  ['x', 'the columns are id, Amount, quantity'],
])('helps with %s', (name, hint) => {
  expect(() => requireName('column', name, names, 'a.csv')).toThrow(
    `no column "${name}" in a.csv; ${hint}`,
  );
});
