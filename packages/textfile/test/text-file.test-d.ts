import { expectTypeOf, it } from 'vitest';
import { TextFile, type Value } from '../src/index.js';

const declared = new TextFile('a.csv', {
  columns: [
    { name: 'id', type: 'bigint' },
    { name: 'day', type: 'date' },
    { name: 'price', type: 'float' },
  ],
});

it('types rows from declared columns', () => {
  expectTypeOf([...declared.rows()]).toEqualTypeOf<
    { id: bigint | null; day: string | null; price: number | null }[]
  >();
  expectTypeOf([...declared.rows({ select: ['id'] })]).toEqualTypeOf<{ id: bigint | null }[]>();
  // @ts-expect-error There is no such column.
  declared.rows({ select: ['cost'] });
  // @ts-expect-error There is no such type.
  new TextFile('a.csv', { columns: [{ name: 'id', type: 'number' }] });
});

it('gives any value where columns are guessed', async () => {
  for await (const row of new TextFile('a.csv').rows({ select: ['id'] })) {
    expectTypeOf(row).toEqualTypeOf<Record<string, Value>>();
  }
});

it('splits lines only with separated', () => {
  expectTypeOf([...new TextFile('a.csv')]).toEqualTypeOf<string[]>();
  expectTypeOf(new TextFile('a.csv', { separated: true }).readLines()).toEqualTypeOf<string[][]>();
});
