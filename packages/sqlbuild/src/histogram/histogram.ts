import { makeQuery, type Plan, type StoredField } from '../queries/make-query.js';
import type { Query } from '../queries/query.js';
import { resolveIn, sourcesOf, type SourceColumn } from '../queries/source.js';
import type { Session } from '../session/session.js';
import type { Row } from '../shapes.js';
import { invalidOption, show } from '../sql-build-error.js';
import { isDecimalText, sortTerms } from '../text/column-sql.js';
import { lines, sql, type Fragment } from '../text/fragment.js';
import { trimDecimal } from '../values/decimal.js';
import { toBatches } from '../values/to-batches.js';
import { conditionSql, whereClause } from '../where/condition-sql.js';
import { parseWhere } from '../where/parse-where.js';
import type { ByEdges, Grouping } from './grouping.js';
import type { HistogramOptions } from './histogram-options.js';
import { outputsOf, parseRequest, type Output, type Request } from './layout.js';
import { roundEdges } from './round-edges.js';
import { splitSqlAdd } from './split-sql-add.js';
import { histogramStatement } from './sql-statement.js';
import { placed, tally } from './tally.js';

/** The FROM and WHERE clauses, with any further tests. */
type Rows = (...tests: Fragment[]) => Fragment;

export async function histogram(
  session: Session,
  table: string | Query,
  by: string | readonly string[],
  options: HistogramOptions,
): Promise<Query> {
  const { dialect } = session;
  const sources = await sourcesOf(session, [table]);
  const resolve = (key: string): SourceColumn => resolveIn(sources, key);
  const request = parseRequest(by, options, resolve);
  const filters = parseWhere(options.where).map((part) => conditionSql(part, resolve, dialect));
  const rows: Rows = (...tests) =>
    lines(sql`FROM ${sources[0]!.from}`, whereClause([...filters, ...tests]));
  const grouping =
    request.grouping.kind === 'bins'
      ? await findEdges(session, request.keys[0]!, rows, request.grouping.count)
      : request.grouping;
  const outputs = outputsOf(request, grouping, dialect.maxNameBytes);
  const fields = outputs.map((output, i) =>
    fieldOf(
      session,
      output,
      i < outputs.length - request.measures.length && grouping.kind !== 'values',
    ),
  );

  const inexact = await findInexact(session, request, rows);
  if (inexact && options.sqlAdd) {
    throw invalidOption(
      `This engine cannot total ${show(inexact.name)} exactly, so the histogram is finished in ` +
        'memory and takes no `sqlAdd`.',
    );
  }
  if (inexact) return makeQuery(session, inMemory(request, grouping, fields, rows));
  const sqlAdd = splitSqlAdd(options.sqlAdd);
  const parts = { ...request, dialect, outputs, rows: rows(), sqlAdd };
  const decimals = fields.filter(({ type }) => type === 'decimal');
  const tidy = (row: Row): Row => {
    for (const { name } of decimals) row[name] &&= trimDecimal(String(row[name]));
    return row;
  };
  return makeQuery(session, { statement: histogramStatement(parts, grouping), fields, tidy });
}

function fieldOf(
  { dialect }: Session,
  { name, type, source }: Output<SourceColumn>,
  isBound: boolean,
): StoredField {
  // Keys and extremes of a type that only the engine knows keep it. A sum needs more digits.
  const isOwnType =
    !isBound && source?.type === type && ['text', 'datetime', 'decimal'].includes(type);
  const widen = (sqlType: string): string =>
    type === 'decimal' ? sqlType.replace(/\d+/, (digits) => `${Math.max(38, +digits)}`) : sqlType;
  const sqlType = isOwnType ? widen(source.sqlType) : dialect.types[type];
  return { name, type, sqlType, table: source?.table ?? null, column: source?.column ?? null };
}

async function findEdges(
  session: Session,
  key: SourceColumn,
  rows: Rows,
  count: number,
): Promise<ByEdges> {
  const first = async (statement: Fragment): Promise<readonly Row[string][]> =>
    (await session.execute(statement)).rows[0] ?? [];
  if (isDecimalText(key)) {
    const end = async (descending: boolean): Promise<Row[string]> => {
      const order = sortTerms(key, descending, session.engine).join(', ');
      return (
        (await first(lines(`SELECT ${key.sql}`, rows(), `ORDER BY ${order} LIMIT 1`)))[0] ?? null
      );
    };
    return roundEdges(key, await end(false), await end(true), count);
  }
  const finite = `${key.sql} BETWEEN ${-Number.MAX_VALUE} AND ${Number.MAX_VALUE}`;
  const [min = null, max = null] = await first(
    lines(`SELECT MIN(${key.sql}), MAX(${key.sql})`, key.type === 'float' ? rows(finite) : rows()),
  );
  return roundEdges(key, min, max, count);
}

/** A column that the engine would round or overflow on: decimals as text, and SQLite's bigints. */
async function findInexact(
  session: Session,
  { measures }: Request<SourceColumn>,
  rows: Rows,
): Promise<SourceColumn | undefined> {
  const canOverflow = session.dialect.engine === 'sqlite' && session.settings.connection;
  for (const { kind, column } of measures) {
    if (isDecimalText(column)) return column;
    if (!canOverflow || kind !== 'sum' || column.type !== 'bigint') continue;
    const size = await session.execute(lines(`SELECT TOTAL(ABS(1.0 * ${column.sql}))`, rows()));
    if (Number(size.rows[0]![0]) > 2 ** 63 * 0.999) return column;
  }
  return undefined;
}

function inMemory(
  request: Request<SourceColumn>,
  grouping: Grouping,
  fields: StoredField[],
  rows: Rows,
): Plan {
  const from = [...new Set([...request.keys, ...request.measures.map(({ column }) => column)])];
  const place = (column: SourceColumn): ReturnType<typeof placed> => placed(from, column.name);
  const keys = request.keys.map(place);
  const measures = request.measures.map(({ kind, column }) => ({ kind, column: place(column) }));
  return {
    statement: lines(`SELECT ${from.map((column) => column.sql).join(', ')}`, rows()),
    fields,
    finish: {
      from,
      compute: (source) => tally(toBatches(source, from), { keys, grouping, measures }, fields),
    },
  };
}
