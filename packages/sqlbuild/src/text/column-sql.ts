import type { Engine } from '../engines/engine.js';
import type { StoredColumn, Value } from '../shapes.js';
import { bound, sql, type Fragment } from './fragment.js';

// How a column is compared and sorted, so that every engine gives the same answer.

/** A column, with the SQL that reads it. */
export interface ColumnRef extends StoredColumn {
  readonly sql: string;
}

export type Inequality = '<' | '<=' | '>' | '>=';

export const isStoredAsText = ({ type, sqlType }: StoredColumn): boolean =>
  type === 'text' || /text|char/i.test(sqlType);

export const isDecimalText = (column: StoredColumn): boolean =>
  column.type === 'decimal' && isStoredAsText(column);

/** An expression that is equal for equal values, and for no others. */
export function equalityKey(column: ColumnRef, engine: Engine): string {
  if (isDecimalText(column)) return trimmed(column.sql, engine);
  return isStoredAsText(column) ? engine.exactText(column.sql, column.sqlType) : column.sql;
}

/** An expression that sorts as the values do. Decimals held as text have none. */
export function orderKey(column: ColumnRef, engine: Engine): string {
  return isStoredAsText(column) ? engine.orderedText(column.sql, column.sqlType) : column.sql;
}

/** One of those two keys, for a comparison with a bound value. */
export function testKey(column: ColumnRef, engine: Engine, key: typeof orderKey): string {
  const tested = column.type === 'text' && engine.testedText?.(column.sql, column.sqlType);
  return tested || key(column, engine);
}

/** The value as text. Numbers lose the zeros that end a fraction. */
export function textKey(column: ColumnRef, engine: Engine): string {
  if (column.type === 'boolean') {
    return engine.toText(
      `CASE WHEN ${column.sql} THEN 'true' WHEN NOT ${column.sql} THEN 'false' END`,
    );
  }
  if (column.type === 'decimal' || column.type === 'float') {
    return engine.toText(trimmed(engine.toText(column.sql), engine));
  }
  return isStoredAsText(column) ? equalityKey(column, engine) : engine.toText(column.sql);
}

/** Terms of an ORDER BY. Nulls come last in both directions. */
export function sortTerms(column: ColumnRef, descending: boolean, engine: Engine): string[] {
  const [way, otherWay] = descending ? [' DESC', ''] : ['', ' DESC'];
  const [first, ...rest] = isDecimalText(column)
    ? [
        signedLength(column.sql, engine) + way,
        `CASE WHEN ${column.sql} LIKE '-%' THEN '' ELSE ${trimmed(column.sql, engine)} END${way}`,
        trimmed(column.sql, engine) + otherWay,
      ]
    : [orderKey(column, engine) + way];
  return engine.hasNullsLast
    ? [`${first} NULLS LAST`, ...rest]
    : [`${column.sql} IS NULL`, first!, ...rest];
}

/** Binds an operand, for a comparison with the column's equality or order key. */
export function boundFor(column: StoredColumn, value: Value): Fragment {
  if (value === null || isStoredAsText(column)) return bound(value);
  if (column.type === 'decimal') {
    const [whole = '', fraction = ''] = String(value).replace('-', '').split('.');
    const size = `${whole.length + fraction.length}, ${fraction.length}`;
    return sql`CAST(${bound(value)} AS DECIMAL(${size}))`;
  }
  const isFloat = typeof value === 'number' && !Number.isSafeInteger(value);
  return bound(value, isFloat ? 'float' : column.type);
}

export function inequality(
  column: ColumnRef,
  operator: Inequality,
  value: Value,
  engine: Engine,
): Fragment {
  if (value === null || !isDecimalText(column)) {
    return sql`${testKey(column, engine, orderKey)} ${operator} ${boundFor(column, value)}`;
  }
  // Of two decimals with one sign and as many whole digits, the text tells which is larger.
  const digits = String(value);
  const isNegative = digits.startsWith('-');
  const length = String(digits.split('.')[0]!.length * (isNegative ? -1 : 1));
  const mirrored = operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
  const byText = sql`${trimmed(column.sql, engine)} ${isNegative ? mirrored : operator} ${bound(digits)}`;
  const own = signedLength(column.sql, engine);
  return sql`(${own} ${operator[0]!} ${length} OR ${own} = ${length} AND ${byText})`;
}

function trimmed(text: string, engine: Engine): string {
  const short = engine.trimEnd(engine.trimEnd(text, '0'), '.');
  return `CASE WHEN ${text} LIKE '%.%' AND ${text} NOT LIKE '%e%' THEN ${short} ELSE ${text} END`;
}

/** The number of characters before the point, negated for a negative number. */
function signedLength(text: string, engine: Engine): string {
  const length = `CASE WHEN ${text} LIKE '%.%' THEN ${engine.beforePoint(text)} ELSE LENGTH(${text}) END`;
  return `${length} * CASE WHEN ${text} LIKE '-%' THEN -1 ELSE 1 END`;
}
