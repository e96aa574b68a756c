import { describe, expectTypeOf, it } from 'vitest';
import { cft, constant, IterRow, when } from '../src/index.js';
import type { Column, Batch, Expression, Value } from '../src/index.js';

const people = IterRow.from([{ nom: 'jean', age: 40, gender: 'M' }]);
type Person = { nom: string; age: number; gender: string };
const rowOf = <Row extends object>(table: IterRow<Row>): Row => table.toArray()[0]!;

declare const guessed: Iterable<Record<string, Value>> & AsyncIterable<Record<string, Value>>;
declare const batches: AsyncIterable<Batch>;
declare const columns: Column[];
declare const names: string[];

describe('rows are inferred', () => {
  it('from sources', () => {
    expectTypeOf(rowOf(people)).toEqualTypeOf<Person>();
    expectTypeOf(rowOf(IterRow.from([{ a: 1 }, { b: 'x' }]))).toEqualTypeOf<{
      a: number | null;
      b: string | null;
    }>();
    const tuples = IterRow.from([['jean', 40]], {
      schema: ['nom', { name: 'age', type: 'integer' }],
    });
    expectTypeOf(rowOf(tuples)).toEqualTypeOf<{ nom: string; age: number }>();
    const narrowed = IterRow.from(guessed, { schema: [{ name: 'age', type: 'float' }, 'nom'] });
    expectTypeOf(rowOf(narrowed)).toEqualTypeOf<{ age: number | null; nom: Value }>();
  });

  it('through a whole pipeline', () => {
    const other = IterRow.from([{ gender: 'F', note: 'x' }]);
    const result = people
      .where((c) => c.age.gt(18))
      .select('nom', 'gender', (c) => ({
        half: c.age.mul(0.5),
        n: cft((x: number, y: number) => x + y, c.age, c.age),
      }))
      .groupBy('gender', (c) => ({ size: c.nom.len(), mean: c.half.avg() }))
      .orderBy('mean', { ascending: false })
      .unionAll(other, { mergeSchema: true });
    expectTypeOf(rowOf(result)).toEqualTypeOf<{
      gender: string;
      size: number | null;
      mean: number | null;
      note: string | null;
    }>();
  });

  it('through each verb', () => {
    expectTypeOf(rowOf(people.select(people.col.nom, { old: people.col.age }))).toEqualTypeOf<{
      nom: string;
      old: number;
    }>();
    expectTypeOf(rowOf(people.withColumns((c) => ({ age: c.age.gt(1) })))).toEqualTypeOf<{
      nom: string;
      gender: string;
      age: boolean;
    }>();
    expectTypeOf(
      rowOf(people.where((c) => c.age.gt(1), { appendCondition: true })).condition,
    ).toEqualTypeOf<boolean>();
    const same = people
      .filter((row) => row.age > 1)
      .distinct('nom')
      .orderBy((c) => [c.age.neg(), 'nom'], { ascending: [true, false] })
      .offset(1)
      .limit(1);
    expectTypeOf(rowOf(same)).toEqualTypeOf<Person>();
    const pets = IterRow.from([{ nom: 'jean', age: 3n, pet: 'cat' }]);
    expectTypeOf(rowOf(people.innerJoin(pets, { on: 'nom' }))).toEqualTypeOf<{
      nom: string;
      age: number;
      gender: string;
      age_right: bigint;
      pet: string;
    }>();
    expectTypeOf(rowOf(people.leftJoin(pets, { on: { nom: 'pet' }, suffix: '2' }))).toEqualTypeOf<{
      nom: string;
      age: number;
      gender: string;
      nom2: string | null;
      age2: bigint | null;
      pet: string | null;
    }>();
  });

  it('with null only where it can occur', () => {
    const table = IterRow.from([{ n: 1, m: 1 as number | null, big: 1n, s: 'a' }]).select((c) => ({
      sure: c.n.add(1),
      maybe: c.n.add(c.m),
      ratio: c.n.div(2),
      filled: c.m.coalesce(0),
      big: c.big.mul(c.big),
      label: when(c.m.gt(1), c.s.concat('!', c.s)),
      parsed: c.s.cast('float'),
      among: c.n.isIn([1, 2]),
      own: cft((n, s) => s.repeat(n), c.n, c.s),
    }));
    expectTypeOf(rowOf(table)).toEqualTypeOf<{
      sure: number;
      maybe: number | null;
      ratio: number | null;
      filled: number;
      big: bigint;
      label: string | null;
      parsed: number;
      among: boolean;
      own: string;
    }>();
  });
});

describe('columns known only at run time', () => {
  it('need no cast', () => {
    const table = IterRow.from(guessed)
      .where((c) => c('age').gt(18).and(c.name.startsWith('j')).and(c('active')))
      .withColumns((c) => ({ half: c('age').mul(0.5) }))
      .groupBy('city', (c) => ({ mean: c.half.avg(), size: c('age').len() }));
    expectTypeOf(rowOf(table)).toEqualTypeOf<{ city: Value; mean: number | null; size: number }>();
    expectTypeOf(table.schema).toEqualTypeOf<Column[]>();
  });

  it('can be built step by step', () => {
    let table: IterRow<Record<string, Value>> = IterRow.fromBatches(batches, { schema: columns });
    table = IterRow.fromBatches(batches)
      .unionAll(table)
      .unionAll(IterRow.from(guessed, { schema: columns }));
    const value = 1 as Value;
    let condition: Expression<boolean | null> = table.col(names[0]!).ge(value);
    condition = condition.or(table.col('x').isIn([value]));
    const aggregates: Record<string, Expression<Value>> = {
      n: constant(1).len(),
      total: table.col('x').sum(),
    };
    table = table.where(condition).groupBy(...names, aggregates);
    table = table.select(...names).orderBy(...names, { ascending: names.map(() => true) });
    table = table.withColumns(aggregates).leftJoin(table, { on: names });
    expectTypeOf(rowOf(table)).toEqualTypeOf<Record<string, Value>>();
  });
});

describe('mistakes do not compile', () => {
  it('a wrong column name', () => {
    // @ts-expect-error: no such column
    people.select('name');
    // @ts-expect-error: no such column
    people.where((c) => c.agee.gt(1));
    // @ts-expect-error: no such column
    people.groupBy('sex');
    // @ts-expect-error: no such column
    people.orderBy('agee', { ascending: false });
    // @ts-expect-error: select dropped it
    people.select('nom').orderBy('age');
    // @ts-expect-error: no such key
    people.innerJoin(people, { on: { nom: 'name' } });
  });

  it('a value of the wrong type', () => {
    // @ts-expect-error: avg of text
    people.col.nom.avg();
    // @ts-expect-error: arithmetic on text
    people.col.age.add(people.col.nom);
    // @ts-expect-error: a number against text
    people.col.age.gt('old');
    // @ts-expect-error: never true; isNull is meant
    people.col.age.eq(null);
    // @ts-expect-error: text among numbers
    people.col.age.isIn(['x']);
    // @ts-expect-error: a text function on a number
    people.col.age.upper();
    // @ts-expect-error: not a condition
    people.where((c) => c.age);
    // @ts-expect-error: an operator on an expression
    people.where((c) => c.age > 40);
    // @ts-expect-error: the function takes a number
    cft((x: number) => x, people.col.nom);
  });
});
