import { toValue, type Values } from '../plan/batch.js';

export type SourceRow = Readonly<Record<string | number, unknown>>;

/** One field of each row: a key of objects, or a position in tuples. */
export function readColumn(rows: readonly SourceRow[], key: string | number): Values {
  const { length } = rows;
  if (key in Object.prototype) {
    // A row with no `constructor` of its own must give null, and not the inherited one.
    return rows.map((row) => (Object.hasOwn(row, key) ? toValue(row[key]) : null));
  }
  if (length > 0 && typeof rows[0]![key] === 'number') {
    const numbers = new Float64Array(length);
    let i = 0;
    for (; i < length; i++) {
      const value = rows[i]![key];
      if (typeof value !== 'number' || value !== value) break;
      numbers[i] = value;
    }
    if (i === length) return numbers;
  }
  const values = new Array<unknown>(length);
  for (let i = 0; i < length; i++) values[i] = toValue(rows[i]![key]);
  return values;
}
