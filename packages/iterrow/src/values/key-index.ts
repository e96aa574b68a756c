import type { Values } from '../plan/batch.js';
import { Dictionary } from './dictionary.js';

/**
 * Numbers distinct keys of several columns in the order it first meets them. It pairs the ids of
 * the parts and never joins their text, so two keys cannot merge.
 */
export class KeyIndex {
  readonly #parts: Dictionary[] = [];
  readonly #pairs: Dictionary[] = [];

  /** The id of each row's key. A new key gets the next id if `grow` is set, and -1 if not. */
  encode(columns: readonly Values[], length: number, grow = true): Int32Array {
    let ids: Int32Array | undefined;
    columns.forEach((values, k) => {
      const part = (this.#parts[k] ??= new Dictionary()).encode(values, grow);
      ids = ids ? (this.#pairs[k] ??= new Dictionary()).encode(pair(ids, part), grow) : part;
    });
    return ids ?? new Int32Array(length);
  }
}

/** Szudzik's pairing: one number for each pair of ids, small while both are small. */
function pair(left: Int32Array, right: Int32Array): Float64Array {
  const pairs = new Float64Array(left.length);
  for (let i = 0; i < pairs.length; i++) {
    const a = left[i]!;
    const b = right[i]!;
    pairs[i] = a < 0 || b < 0 ? -1 : a >= b ? a * a + a + b : b * b + a;
  }
  return pairs;
}

/** Where the ids from `known` upwards first appear. */
export function firstSightings(ids: Int32Array, known: number): number[] {
  const rows: number[] = [];
  for (let i = 0; i < ids.length; i++) if (ids[i] === known + rows.length) rows.push(i);
  return rows;
}
