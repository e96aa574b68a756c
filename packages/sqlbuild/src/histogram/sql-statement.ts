import type { Dialect } from '../dialects/dialect.js';
import { engineOf } from '../engines/engine-of.js';
import type { Engine } from '../engines/engine.js';
import type { Column, Value } from '../shapes.js';
import {
  equalityKey,
  inequality,
  orderKey,
  sortTerms,
  type ColumnRef,
} from '../text/column-sql.js';
import { bound, joined, lines, sql, type Fragment } from '../text/fragment.js';
import { distinctNames } from '../text/names.js';
import { combined, isAmong } from '../where/condition-sql.js';
import { slotsOf, type ByCategories, type ByEdges, type Grouping } from './grouping.js';
import type { Measure } from './layout.js';
import type { SqlAdd } from './split-sql-add.js';

interface Parts {
  readonly dialect: Dialect;
  readonly keys: readonly ColumnRef[];
  readonly measures: readonly Measure<ColumnRef>[];
  readonly outputs: readonly Column[];
  /** The FROM and WHERE clauses. */
  readonly rows: Fragment;
  readonly sqlAdd: SqlAdd;
}

/** SQLite takes 500 terms in one UNION. */
const MAX_UNION = 200;
/** Past this many edges, halving beats testing each in turn. */
const MAX_TESTS = 12;

export function histogramStatement(parts: Parts, grouping: Grouping): Fragment {
  return grouping.kind === 'values' ? byValues(parts) : bySlots(parts, grouping);
}

function byValues({ dialect, keys, measures, outputs, rows, sqlAdd }: Parts): Fragment {
  const engine = engineOf(dialect);
  const groups = keys.map((key) => equalityKey(key, engine));
  const list = [...groups, ...aggregates(measures, engine)];
  const order = keys.flatMap((key, i) =>
    // Engines do not see that an expression of a computed key is one value for its group.
    sortTerms(groups[i] === key.sql ? key : { ...key, sql: `MIN(${groups[i]})` }, false, engine),
  );
  return lines(
    `SELECT ${list.map((item, i) => `${item} AS ${dialect.quote(outputs[i]!.name)}`).join(', ')}`,
    rows,
    `GROUP BY ${groups.join(', ')}`,
    sqlAdd.having,
    ending(sqlAdd, order),
  );
}

/** Numbers each row's slot, counts by that number, and joins the counts to a list of the slots. */
function bySlots(parts: Parts, grouping: ByCategories | ByEdges): Fragment {
  const { dialect, keys, measures, outputs, rows, sqlAdd } = parts;
  const slots = slotsOf(grouping, keys[0]!);
  const width = slots[0]!.labels.length;
  const wanted = [...outputs.map(({ name }) => name), 'slot'];
  const names = distinctNames(wanted, dialect.maxNameBytes).map(dialect.quote);
  const slot = names.pop()!;
  const named = (items: Fragment[], from = 0): Fragment =>
    joined(
      items.map((item, i) => sql`${item} AS ${names[from + i]!}`),
      ', ',
    );

  const list = slots.map(({ labels }, i) => {
    const values = labels.map((label, place) => bound(label, outputs[place]!.type));
    return sql`SELECT ${String(i)} AS ${slot}, ${named(values)}`;
  });
  const totals = names.slice(width).map((name) => `totals.${name}`);
  const count = totals[0]!;
  const results = measures.map(({ kind }, i) =>
    kind === 'sum' ? `CASE WHEN ${count} IS NULL THEN 0 ELSE ${totals[i + 1]} END` : totals[i + 1]!,
  );
  const labels = names.slice(0, width).map((name) => `slots.${name}`);
  const optional = slots.flatMap(({ always }, i) => (always ? [] : i));
  const slotOf =
    grouping.kind === 'edges'
      ? binOf(keys[0]!, grouping, dialect)
      : categoryOf(keys, grouping, dialect);
  return lines(
    sql`SELECT ${named([...labels, `COALESCE(${count}, 0)`, ...results])}`,
    sql`FROM (\n${unionOf(list)}\n) AS slots`,
    // A slot that HAVING removes is not an empty one.
    `${sqlAdd.having ? 'INNER' : 'LEFT'} JOIN (`,
    sql`SELECT ${slotOf} AS ${slot}, ${named(aggregates(measures, engineOf(dialect)), width)}`,
    rows,
    'GROUP BY 1',
    sqlAdd.having,
    `) AS totals ON totals.${slot} = slots.${slot}`,
    `WHERE ${count} IS NOT NULL OR slots.${slot} NOT IN (${optional.join(', ')})`,
    ending(sqlAdd, [`slots.${slot}`]),
  );
}

function aggregates(measures: Parts['measures'], engine: Engine): string[] {
  const aggregate = ({ kind, column }: Measure<ColumnRef>): string => {
    if (kind === 'avg') return `AVG(${engine.toFloat(column.sql)})`;
    if (kind !== 'sum') return `${kind.toUpperCase()}(${orderKey(column, engine)})`;
    return `SUM(${column.sql})`;
  };
  return ['COUNT(*)', ...measures.map(aggregate)];
}

function ending({ order, limit }: SqlAdd, ownOrder: string[]): Fragment {
  return lines(`ORDER BY ${order && `${order}\n, `}${ownOrder.join(', ')}`, limit);
}

function unionOf(selects: Fragment[]): Fragment {
  if (selects.length <= MAX_UNION) return joined(selects, '\nUNION ALL ');
  const halves = [selects.slice(0, selects.length >> 1), selects.slice(selects.length >> 1)];
  return unionOf(halves.map((half) => sql`SELECT * FROM (${unionOf(half)}) AS half`));
}

function binOf(key: ColumnRef, { edges }: ByEdges, dialect: Dialect): Fragment {
  const below = (edge: Value): Fragment => inequality(key, '<', edge, engineOf(dialect));
  // The WHENs and ELSE that choose among the slots from `first` to `last`.
  const choose = (first: number, last: number): Fragment => {
    if (last - first <= MAX_TESTS) {
      const tests = edges.slice(first, last);
      const whens = tests.map((edge, i) => sql`WHEN ${below(edge)} THEN ${String(first + i)} `);
      return sql`${whens}ELSE ${String(last)}`;
    }
    const middle = (first + last) >> 1;
    const [low, high] = [choose(first, middle), choose(middle + 1, last)];
    return sql`WHEN ${below(edges[middle]!)} THEN CASE ${low} END ${high}`;
  };
  const ofNull = `WHEN ${key.sql} IS NULL THEN ${edges.length + 1}`;
  return sql`CASE ${ofNull} ${choose(0, edges.length)} END`;
}

function categoryOf(keys: Parts['keys'], { categories }: ByCategories, dialect: Dialect): Fragment {
  const isTuple = (tuple: Value[]): Fragment =>
    combined(
      'AND',
      tuple.map((value, i) => isAmong(keys[i]!, [value], dialect)),
    );
  const whens = categories.map(({ tuples }, i) => {
    const test =
      keys.length === 1
        ? isAmong(keys[0]!, tuples.flat(), dialect)
        : combined('OR', tuples.map(isTuple));
    return sql`WHEN ${test} THEN ${String(i)} `;
  });
  return sql`CASE ${whens}ELSE ${String(categories.length)} END`;
}
