import { expect, it } from 'vitest';
import { requireName } from '../../src/frame/suggest.js';

const names = ['id', 'Amount', 'quantity'];

it('accepts a name only as it is spelled', () => {
  expect(requireName('column', 'id', names)).toBe('id');
});

it.each([
  ['amount', 'Did you mean "Amount"?'],
  ['ID', 'Did you mean "id"?'],
  ['qauntity', 'Did you mean "quantity"?'],
  ['x', 'The columns are: id, Amount, quantity.'],
])('helps with %s', (name, hint) => {
  expect(() => requireName('column', name, names, 'a.csv')).toThrow(
    expect.objectContaining({ message: `no column "${name}" in a.csv`, hint }),
  );
});
