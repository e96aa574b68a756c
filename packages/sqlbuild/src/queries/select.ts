import type { Session } from '../session/session.js';
import { invalidOption, show } from '../sql-build-error.js';
import { equalityKey, sortTerms, type ColumnRef } from '../text/column-sql.js';
import { lines, sql, type Fragment } from '../text/fragment.js';
import { distinctNames } from '../text/names.js';
import { conditionSql, whereClause } from '../where/condition-sql.js';
import { parseWhere } from '../where/parse-where.js';
import type { Where } from '../where/where.js';
import { makeQuery, type Plan } from './make-query.js';
import type { Query } from './query.js';
import { resolveIn, sourcesOf, type Source, type SourceColumn } from './source.js';

/** Columns to sort by, each alone or with its direction. Nulls come last either way. */
export type Order = readonly (
  string | readonly [column: string, direction?: 'asc' | 'desc' | 'ASC' | 'DESC' | null]
)[];

/**
 * Settings of {@link SqlBuilder.select} and of every join. A column is named as in the result, or
 * as `table.column`, or by its own name if only one table has it.
 */
export interface SelectOptions {
  /** Which rows to keep. */
  readonly where?: Where;
  /** The order of the rows. Without it, the engine chooses. */
  readonly order?: Order;
  /** Keeps only these columns, in this order. */
  readonly fields?: readonly string[];
  /** Keeps one of each set of equal rows. */
  readonly distinct?: boolean;
}

/** The tables of a SELECT, and the columns that it gives unless `fields` says otherwise. */
interface Selection {
  readonly sources: readonly Source[];
  readonly from: Fragment;
  readonly outputs: ReadonlyMap<string, SourceColumn>;
  readonly filters?: readonly Fragment[];
  /** Finds a column by a name that only this kind of query knows. */
  readonly resolveFirst?: (key: string) => SourceColumn | undefined;
}

export async function select(
  session: Session,
  table: string | Query,
  options: SelectOptions,
): Promise<Query> {
  const sources = await sourcesOf(session, [table]);
  const { from, columns } = sources[0]!;
  const names = distinctNames(
    columns.map(({ name }) => name),
    session.dialect.maxNameBytes,
  );
  const outputs = new Map(names.map((name, i) => [name, columns[i]!]));
  return makeQuery(session, selectPlan(session, { sources, from, outputs }, options));
}

export function selectPlan(session: Session, selection: Selection, options: SelectOptions): Plan {
  const { dialect, engine } = session;
  const { sources, outputs, filters = [], resolveFirst } = selection;
  const resolve = (key: string): SourceColumn =>
    resolveFirst?.(key) ?? resolveIn(sources, key, outputs);
  const chosen = choose(outputs, options.fields, resolve);
  const order = parseOrder(options.order);
  const orderBy = (find: (key: string) => ColumnRef): string | false =>
    order.length > 0 &&
    `ORDER BY ${order.flatMap(([key, down]) => sortTerms(find(key), down, engine)).join(', ')}`;

  const list = chosen.map(
    ([name, column]) =>
      `${options.distinct ? equalityKey(column, engine) : column.sql} AS ${dialect.quote(name)}`,
  );
  const conditions = parseWhere(options.where).map((part) => conditionSql(part, resolve, dialect));
  const body = lines(
    `SELECT ${options.distinct ? 'DISTINCT ' : ''}${list.join(', ')}`,
    sql`FROM ${selection.from}`,
    whereClause([...filters, ...conditions]),
  );
  const fields = chosen.map(([name, column]) => ({ ...column, name }));
  if (!options.distinct || order.length === 0) {
    return { fields, statement: lines(body, orderBy(resolve)) };
  }

  // DISTINCT allows sorting only by what is selected, word for word.
  const alias = dialect.quote('distinct_rows');
  const outside = (key: string): ColumnRef => {
    const [name, column] = chosen.find(([, candidate]) => candidate === resolve(key)) ?? [];
    if (column) return { ...column, sql: `${alias}.${dialect.quote(name!)}` };
    throw invalidOption(`With \`distinct\`, ${show(key)} must be in the result to sort by it.`);
  };
  return { fields, statement: lines('SELECT * FROM (', body, `) AS ${alias}`, orderBy(outside)) };
}

function choose(
  outputs: Selection['outputs'],
  fields: SelectOptions['fields'],
  resolve: (key: string) => SourceColumn,
): [string, SourceColumn][] {
  if (fields === undefined) return [...outputs];
  if (!Array.isArray(fields) || fields.length === 0) {
    throw invalidOption('`fields` takes an array of one or more columns.');
  }
  const names = new Map([...outputs].map(([name, column]) => [column, name]));
  const chosen = fields.map((key): [string, SourceColumn] => {
    const column = resolve(key);
    if (names.has(column)) return [names.get(column)!, column];
    throw invalidOption(`\`fields\` has ${show(key)}, which this join leaves out.`);
  });
  return [...new Map(chosen)];
}

function parseOrder(order: Order = []): [key: string, descending: boolean][] {
  if (!Array.isArray(order)) throw invalidOption('`order` takes an array of columns.');
  return (order as Order).map((entry) => {
    const [key, direction] = Array.isArray(entry) ? entry : [entry];
    const way = String(direction ?? 'asc').toLowerCase();
    if (way === 'asc' || way === 'desc') return [key, way === 'desc'];
    throw invalidOption(`A direction in \`order\` is "asc" or "desc", not ${show(direction)}.`);
  });
}
