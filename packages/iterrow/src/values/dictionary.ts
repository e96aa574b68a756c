import type { Values } from '../plan/batch.js';
import { Decimal } from './decimal.js';
import { isDate } from './is-date.js';

/** Whole numbers below this are looked up in an array, which is quicker than a Map. */
const SMALL = 1 << 16;

/** Numbers distinct values 0, 1, 2… in the order it first meets them. */
export class Dictionary {
  size = 0;
  /** Holds `id + 1`, so that 0 means absent. */
  #small = new Int32Array(0);
  readonly #plain = new Map<unknown, number>();
  /** Dates by their time and decimals by their text, apart from real numbers and strings. */
  readonly #boxed = new Map<unknown, number>();

  /** The id of each value. A new value gets the next id if `grow` is set, and -1 if not. */
  encode(values: Values, grow: boolean): Int32Array {
    const ids = new Int32Array(values.length);
    if (values instanceof Float64Array) {
      for (let i = 0; i < ids.length; i++) ids[i] = this.#ofNumber(values[i]!, grow);
    } else {
      for (let i = 0; i < ids.length; i++) {
        const value = values[i];
        ids[i] =
          typeof value === 'string' ? this.#find(this.#plain, value, grow) : this.#of(value, grow);
      }
    }
    return ids;
  }

  #of(value: unknown, grow: boolean): number {
    if (typeof value === 'number') return this.#ofNumber(value, grow);
    if (typeof value === 'bigint') {
      const number = Number(value);
      if (Number.isFinite(number) && BigInt(number) === value) return this.#ofNumber(number, grow);
    } else if (value instanceof Decimal) {
      const reduced = value.reduce();
      if (reduced.scale === 0) return this.#of(reduced.digits, grow);
      return this.#find(this.#boxed, String(reduced), grow);
    } else if (value !== null && isDate(value)) {
      return this.#find(this.#boxed, value.getTime(), grow);
    }
    return this.#find(this.#plain, value, grow);
  }

  #ofNumber(value: number, grow: boolean): number {
    const slot = value & (SMALL - 1);
    if (slot !== value) return this.#find(this.#plain, value, grow);
    if (slot >= this.#small.length) {
      const larger = new Int32Array(2 * slot + 16);
      larger.set(this.#small);
      this.#small = larger;
    }
    if (grow && this.#small[slot] === 0) this.#small[slot] = ++this.size;
    return this.#small[slot]! - 1;
  }

  #find(ids: Map<unknown, number>, key: unknown, grow: boolean): number {
    const id = ids.get(key);
    if (id !== undefined || !grow) return id ?? -1;
    ids.set(key, this.size);
    return this.size++;
  }
}
