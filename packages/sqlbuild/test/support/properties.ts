import fc from 'fast-check';
import { expect, it } from 'vitest';
import { histogramOfRows, JoinTreeNode } from '../../src/index.js';
import { filters, histograms, names, tables } from './arbitraries.js';
import * as model from './model.js';

const arraysOf = (fields, rows) => rows.map((row) => fields.map(({ name }) => row[name]));
const resultOf = async (query) => arraysOf(query.fields, await query.rows());
const sorted = (rows) => rows.map((row) => fc.stringify(row)).sort();

/** Compares random queries with the model. `createTable` places the tables, if `load` cannot. */
export function testProperties(engine, runs, createTable?) {
  const numRuns = Number(process.env.RUNS ?? runs);
  const holds = (arbitrary, check) =>
    fc.assert(
      fc.asyncProperty(names(3, 3), arbitrary, async (tableNames, input) => {
        // mysql2 refuses a result with a column of this name.
        if (engine.sql.dialect.engine === 'mysql') {
          fc.pre(!fc.stringify(input).includes('"name":"__proto__"'));
        }
        const load = async (i, { columns, rows }) => {
          await (createTable ?? engine.sql.load.bind(engine.sql))(tableNames[i], columns, rows);
          return tableNames[i];
        };
        try {
          await check(load, input);
        } finally {
          for (const name of await engine.sql.tables()) await engine.sql.dropTable(name);
        }
      }),
      { numRuns, endOnFailure: true },
    );

  it('filters and sorts like the model', () =>
    holds(
      tables().chain((table) =>
        fc.tuple(
          fc.constant(table),
          fc.array(filters(table.columns), { minLength: 8 }),
          fc.boolean(),
        ),
      ),
      async (load, [table, wheres, descending]) => {
        const name = await load(0, table);
        const { name: key, type } = table.columns[1];
        const order = [[key, descending ? 'desc' : 'asc']];
        for (const where of wheres) {
          const rows = await resultOf(await engine.sql.select(name, { where, order }));
          const expected = arraysOf(table.columns, model.filter(table, where));
          expect(sorted(rows), fc.stringify(where)).toEqual(sorted(expected));
          const inOrder = rows.toSorted(([, a], [, b]) =>
            descending && a !== null && b !== null
              ? model.compare(type, b, a)
              : model.compare(type, a, b),
          );
          expect(rows).toEqual(inOrder);
        }
      },
    ));

  it('counts like the model, and like histogramOfRows', () =>
    holds(histograms, async (load, { keys, options: given, ...table }) => {
      const [{ type }] = keys;
      const byValue = (a, b) => model.compare(type, a, b);
      const options = Array.isArray(given.values)
        ? { ...given, values: given.values.toSorted(byValue) }
        : given;
      const by = keys.map(({ name }) => name);
      const query = await engine.sql.histogram(await load(0, table), by, options);
      const rows = await query.rows();
      const arrays = arraysOf(query.fields, rows);
      const found = arrays.map(([edge]) => edge).filter((edge) => edge !== null);
      const values = options.bins ? found : options.values;
      expect(arrays).toEqual(model.histogram(table, keys, { ...options, values }));

      const inMemory = await histogramOfRows(table.columns, table.rows, by, options);
      expect(inMemory.columns).toEqual(query.fields.map(({ name, type }) => ({ name, type })));
      expect(inMemory.rows).toEqual(rows);
    }));

  const trees = fc.array(tables(2, 5), { minLength: 3, maxLength: 3 }).chain((all) => {
    const node = fc.nat(2).chain((table) =>
      fc.record({
        table: fc.constant(table),
        parent: fc.nat(9),
        keys: fc.constantFrom(
          [[0, 0]],
          [[0, 1]],
          [[1, 0]],
          [
            [0, 1],
            [1, 0],
          ],
        ),
        where: fc.option(filters(all[table].columns, 1), { nil: undefined, freq: 2 }),
        prefix: fc.constantFrom(undefined, undefined, 'A', '"?.', 'p'.repeat(40)),
        avoidPrefix: fc.boolean(),
      }),
    );
    return fc.tuple(fc.constant(all), fc.array(node, { minLength: 2, maxLength: 4 }));
  });

  it('joins trees like the model', () =>
    holds(trees, async (load, [all, specs]) => {
      const tableNames: string[] = [];
      for (const [i, table] of all.entries()) tableNames.push(await load(i, table));
      const nodes: JoinTreeNode[] = [];
      let matches: any[][] = [[]];
      specs.forEach(({ table, parent, keys, ...options }, i) => {
        const up = parent % i;
        const nameIn = (spec, place) => all[spec.table].columns[place].name;
        const parentKey = i === 0 ? [] : keys.map(([place]) => nameIn(specs[up], place));
        const key = i === 0 ? [] : keys.map(([, place]) => nameIn({ table }, place));
        nodes.push(new JoinTreeNode(tableNames[table], { ...options, parentKey, key }));
        nodes[up]?.append(nodes[i]);
        matches = matches.flatMap((match) =>
          model
            .filter(all[table], options.where)
            .filter((row) =>
              key.every((k, n) => row[k] !== null && row[k] === match[up][parentKey[n]]),
            )
            .map((row) => [...match, row]),
        );
      });
      const walk = (node) => [nodes.indexOf(node), ...node.children.flatMap(walk)];
      const cells = walk(nodes[0]).flatMap((i) =>
        all[specs[i].table].columns.map(({ name }) => [i, name]),
      );

      const query = await engine.sql.innerJoins(nodes[0]);
      expect(query.fields.map(({ table, column }) => [table, column])).toEqual(
        cells.map(([i, name]) => [nodes[i].table, name]),
      );
      const expected = sorted(matches.map((match) => cells.map(([i, name]) => match[i][name])));
      expect(sorted(await resultOf(query))).toEqual(expected);
      await query.createTable('made');
      expect(sorted(await resultOf(await engine.sql.select('made')))).toEqual(expected);
    }));
}
