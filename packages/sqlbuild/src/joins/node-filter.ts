import type { Dialect } from '../dialects/dialect.js';
import { matchesOf, resolveIn, type Source, type SourceColumn } from '../queries/source.js';
import { sql, type Fragment } from '../text/fragment.js';
import { conditionSql, whereClause } from '../where/condition-sql.js';
import { keysOf, parseWhere } from '../where/parse-where.js';
import type { Where } from '../where/where.js';

interface NodeFilter {
  /** The node's table, less the rows that raw SQL leaves out. */
  readonly source: Source;
  /** Tests of this node's columns alone. */
  readonly own: Fragment[];
  /** Tests, such as an OR, that span this node and others. */
  readonly shared: Fragment[];
}

/** Sorts the parts of a node's filter by the columns that they name. */
export function nodeFilter(
  dialect: Dialect,
  where: Where | undefined,
  source: Source,
  all: readonly Source[],
): NodeFilter {
  const isOwn = (key: string): boolean => matchesOf([source], key).length > 0;
  const resolve = (key: string): SourceColumn => resolveIn(isOwn(key) ? [source] : all, key);
  const [keyless, own, shared]: [Fragment[], Fragment[], Fragment[]] = [[], [], []];
  for (const condition of parseWhere(where)) {
    const keys = keysOf(condition);
    if (keys.length === 0 || keys.some(isOwn)) {
      const list = keys.length === 0 ? keyless : keys.every(isOwn) ? own : shared;
      list.push(conditionSql(condition, resolve, dialect));
    } else {
      // Another node's test is passed over, but a column that no node has is an error.
      for (const key of keys) if (matchesOf(all, key).length === 0) resolve(key);
    }
  }
  // Within a subquery, the bare names in raw SQL can only mean this node's columns.
  const clause = whereClause(keyless);
  const from = clause && sql`(SELECT * FROM ${source.from} ${clause}) AS ${source.alias}`;
  return { source: from ? { ...source, from } : source, own, shared };
}
