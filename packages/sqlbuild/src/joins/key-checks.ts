import type { Session } from '../session/session.js';
import { show, SqlBuildError } from '../sql-build-error.js';
import { lines, sql, type Fragment } from '../text/fragment.js';
import { decoderOf } from '../values/decode.js';
import { whereClause } from '../where/condition-sql.js';
import type { Link } from './link.js';

/** Refuses a right key that two rows share, among those that pass the filters. */
export async function checkUnique(
  session: Session,
  { right, pairs }: Link,
  filters: readonly Fragment[] = [],
): Promise<void> {
  const columns = pairs.map(([, column]) => column);
  const places = columns.map((_, i) => i + 1).join(', ');
  const { rows } = await session.execute(
    lines(
      `SELECT ${columns.map(({ key }) => key).join(', ')}, COUNT(*)`,
      sql`FROM ${right.from}`,
      whereClause([...columns.map((column) => `${column.sql} IS NOT NULL`), ...filters]),
      `GROUP BY ${places} HAVING COUNT(*) > 1 ORDER BY ${places} LIMIT 1`,
    ),
  );
  const [row] = rows;
  if (!row) return;
  const key = columns.map(
    ({ name, type }, i) => `${show(name)} = ${show(decoderOf(type)(row[i]!))}`,
  );
  throw new SqlBuildError(
    'duplicate-key',
    `The key of ${show(right.name)} is not unique: ${row.at(-1)} rows have ${key.join(' and ')}. ` +
      'Remove the repeats, or leave out `unique` to get a row for each.',
  );
}

/** Groups the keys of both sides together, which needs no index to be quick. */
export async function countUnmatched(
  session: Session,
  { left, right, pairs }: Link,
): Promise<{ left: number; right: number }> {
  const names = pairs.map((_, i) => `key_${i + 1}`);
  const keys = (side: 0 | 1): string =>
    pairs.map((pair, i) => `${pair[side].key} AS ${names[i]}`).join(', ');
  const hasNull = names.map((name) => `${name} IS NULL`).join(' OR ');
  const lone = (own: string, other: string): string =>
    `SUM(CASE WHEN ${other} = 0 OR ${hasNull} THEN ${own} ELSE 0 END)`;
  const { rows } = await session.execute(
    lines(
      `SELECT ${lone('lefts', 'rights')}, ${lone('rights', 'lefts')} FROM (`,
      `SELECT ${names.join(', ')}, SUM(is_left) AS lefts, SUM(1 - is_left) AS rights FROM (`,
      sql`SELECT ${keys(0)}, 1 AS is_left FROM ${left.from}`,
      sql`UNION ALL SELECT ${keys(1)}, 0 FROM ${right.from}`,
      `) AS both_sides GROUP BY ${names.join(', ')}) AS counts`,
    ),
  );
  return { left: Number(rows[0]![0]), right: Number(rows[0]![1]) };
}
