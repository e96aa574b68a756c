import { expect, it } from 'vitest';
import { cft, IterRow, when } from '../../src/index.js';

const people = IterRow.from([{ nom: 'jean', age: 40, id: 1n }]);

it('has a string form', () => {
  expect(String(people)).toBe('IterRow(nom: text, age: integer, id: bigint)');
});

it('gives the type of each computed column', () => {
  const table = people.groupBy('nom', (c) => ({
    integer: c.age.add(1).sum(),
    float: c.age.div(1).max(),
    bigint: c.id.mul(c.age).sum(),
    boolean: c.age.len().gt(1),
    decimal: c.age.cast('decimal').sum(),
    text: when(c.age.avg().gt(1), 'old'),
  }));
  const types = table.schema.slice(1);
  expect(types.map(({ type }) => type)).toEqual(types.map(({ name }) => name));
});

it("prints each column's expressions back to the source", () => {
  const table = people
    .withColumns((c) => ({ half: c.age.mul(0.5) }))
    .select('nom', 'half')
    .groupBy('nom', (c) => ({ mean: cft(Math.round, c.half).avg() }));
  expect(table.printSchema()).toBe(
    [
      'nom: text',
      'mean: float',
      '  avg',
      '    cft:round',
      '      half',
      '        mul',
      '          age',
      '          0.5',
    ].join('\n'),
  );
});
