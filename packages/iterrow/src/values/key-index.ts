import { repeat, type Values } from '../plan/batch.js';
import { isDate } from './kinds.js';

/** Gives a value's id. A new value gets the next one if `grow` is set, and `undefined` if not. */
export type Dictionary = (value: unknown, grow: boolean) => number;

/** Numbers distinct values 0, 1, 2… in the order it first meets them. */
export function dictionary(): Dictionary {
  const plain = new Map<unknown, number>();
  // Dates by their time and large bigints by their digits, apart from real numbers and strings.
  // A Map hashes only the low bits of a bigint, and those of scaled decimals are all zero.
  const boxed = new Map<unknown, number>();
  return (value, grow) => {
    let ids = plain;
    if (typeof value === 'bigint') {
      const number = Number(value);
      if (number < value || number > value) ids = boxed;
      value = ids === boxed ? String(value) : number;
    } else if (isDate(value)) {
      ids = boxed;
      value = value.getTime();
    }
    let id = ids.get(value);
    if (id === undefined && grow) ids.set(value, (id = plain.size + boxed.size));
    return id!;
  };
}

/**
 * A dictionary for keys of several columns, which gives the id of each row's key. It pairs the ids
 * of the parts and never joins their text, so two keys cannot merge.
 */
export function keyIndex(): (columns: Values[], length: number, grow: boolean) => number[] {
  const parts: Dictionary[] = [];
  const pairs: Dictionary[] = [];
  return (columns, length, grow) => {
    const ids = repeat(0, length);
    for (let k = 0; k < columns.length; k++) {
      const values = columns[k]!;
      const part = (parts[k] ??= dictionary());
      const pair = (pairs[k] ??= dictionary());
      for (let i = 0; i < length; i++) {
        const a = ids[i]!;
        const b = part(values[i], grow);
        // Szudzik's pairing: one number for each pair of ids, small while both are small.
        ids[i] = k ? pair(a >= b ? a * a + a + b : b * b + a, grow) : b;
      }
    }
    return ids;
  };
}

/** The rows where the ids from `next` upwards first appear. */
export function firstSightings(ids: number[], next: number): number[] {
  const rows: number[] = [];
  for (let i = 0; i < ids.length; i++) if (ids[i] === next + rows.length) rows.push(i);
  return rows;
}
