import type { Dialect } from '../dialects/dialect.js';
import type { Value } from '../shapes.js';
import { bound, render, type Fragment } from '../text/fragment.js';

/** SQL text with values to bind, made by {@link rawSql}. */
export interface RawSql {
  /** The text before, between and after the values. */
  readonly texts: readonly string[];
  /** The values. */
  readonly values: readonly Value[];
}

// A filter parsed from JSON cannot carry this mark, so it cannot pass for SQL.
const MARK = Symbol.for('rowkit.rawSql');

/**
 * Writes SQL whose `${values}` are bound, in the placeholders of any engine.
 *
 * @example
 * ```ts
 * import { rawSql, SqlBuilder, postgresDialect } from '@rowkit/sqlbuild';
 *
 * const sql = new SqlBuilder({
 *   dialect: postgresDialect,
 *   schema: { people: [{ name: 'name', type: 'text' }] },
 * });
 * const query = await sql.select('people', { where: rawSql`lower(name) = ${"o'neil"}` });
 * console.log(query.sql);
 * console.log(query.params);
 * ```
 * ```text
 * SELECT "people"."name" AS "name"
 * FROM "people"
 * WHERE (lower(name) = $1)
 * [ "o'neil" ]
 * ```
 */
export function rawSql(texts: readonly string[], ...values: Value[]): RawSql {
  return Object.freeze({ [MARK]: true, texts, values });
}

export const isRawSql = (value: unknown): value is RawSql => MARK in Object(value);

export function fragmentOf({ texts, values }: RawSql): Fragment {
  return texts.map((text, i) => (i < values.length ? [text, bound(values[i]!)] : text));
}

/** The text and the values to send for a whole statement. */
export function statementOf(
  statement: string | RawSql,
  params: readonly Value[],
  dialect: Dialect,
): [sql: string, params: readonly Value[]] {
  if (typeof statement === 'string') return [statement, params];
  const rendered = render(fragmentOf(statement), dialect);
  return [rendered.sql, rendered.params];
}
