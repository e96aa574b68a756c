import type { Values } from '../plan/batch.js';
import { KeyIndex } from './key-index.js';

/** Finds the rows of a held table by their key. A key with a null in it matches nothing. */
export class JoinIndex {
  readonly #keys = new KeyIndex();
  /** The first row of each key, and after each row the next one with its key; -1 ends a chain. */
  readonly #first: Int32Array;
  readonly #next: Int32Array;

  constructor(keys: readonly Values[]) {
    const { length } = keys[0]!;
    const ids = this.#keys.encode(keys, length);
    this.#first = new Int32Array(length).fill(-1);
    this.#next = new Int32Array(length);
    for (let row = length - 1; row >= 0; row--) {
      if (keys.some((values) => values[row] === null)) continue;
      this.#next[row] = this.#first[ids[row]!]!;
      this.#first[ids[row]!] = row;
    }
  }

  /**
   * Pairs rows of `keys` with held rows, at most `size` pairs at a time, so that a key with very
   * many matches takes no more memory. With `keepMisses`, a row with no match is paired with -1.
   */
  *match(
    keys: readonly Values[],
    keepMisses: boolean,
    size: number,
  ): Generator<[rows: number[], heldRows: number[]]> {
    const ids = this.#keys.encode(keys, keys[0]!.length, false);
    let rows: number[] = [];
    let heldRows: number[] = [];
    for (let row = 0; row < ids.length; row++) {
      let held = ids[row]! < 0 ? -1 : this.#first[ids[row]!]!;
      if (held < 0 && !keepMisses) continue;
      do {
        rows.push(row);
        heldRows.push(held);
        if (rows.length === size) {
          yield [rows, heldRows];
          [rows, heldRows] = [[], []];
        }
      } while (held >= 0 && (held = this.#next[held]!) >= 0);
    }
    if (rows.length > 0) yield [rows, heldRows];
  }
}
