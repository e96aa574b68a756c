import type { Values } from '../plan/batch.js';
import { toValue } from './kinds.js';

export type Fields = Record<string | number, unknown>;

/**
 * An engine makes `row[key]` quick only where that place in the code always sees the same key.
 * Other libraries generate code to get that. Here, the first few keys that a program reads each
 * get a case of their own, and later keys share the last.
 */
const CASES = 8;
const cased: unknown[] = [];

// prettier-ignore
function getField(row: Fields, key: string | number, place: number): unknown {
  switch (place) {
    case 0: return row[key];
    case 1: return row[key];
    case 2: return row[key];
    case 3: return row[key];
    case 4: return row[key];
    case 5: return row[key];
    case 6: return row[key];
    case 7: return row[key];
    default: return row[key];
  }
}

/** One field of each row: a key of objects, or a position in tuples. */
export function readColumn(rows: readonly Fields[], key: string | number): Values {
  // A row with no `constructor` of its own must give null, and not the inherited one.
  if (key in {}) return rows.map((row) => (Object.hasOwn(row, key) ? toValue(row[key]) : null));
  if (cased.length < CASES && !cased.includes(key)) cased.push(key);
  const place = cased.indexOf(key);
  const values = new Array<unknown>(rows.length);
  for (let i = 0; i < rows.length; i++) values[i] = toValue(getField(rows[i]!, key, place));
  return values;
}
