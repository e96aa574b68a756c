import { gather, type Values } from '../plan/batch.js';
import { compare } from './compare.js';
import { firstSightings, keyIndex } from './key-index.js';

/**
 * The row numbers in stable sorted order. Each key becomes floats, whose bytes are radix sorted
 * from the last key's last byte to the first key's first. Keys ascend unless told otherwise.
 */
export function sortOrder(keys: Values[], length: number, ascending: boolean[] = []): Int32Array {
  let order: Int32Array = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  let spare: Int32Array = new Int32Array(length);
  const digits = new Uint8Array(length);
  for (let k = keys.length; k--;) {
    const floats = toFloats(toNumbers(keys[k]!), ascending[k] ?? true);
    for (let byte = 8; byte--;) {
      const starts = countDigits(floats, byte, digits);
      if (starts.includes(length)) continue; // All rows have the same digit.
      for (let digit = 1; digit < 256; digit++) starts[digit]! += starts[digit - 1]!;
      scatter(order, digits, starts, spare);
      [order, spare] = [spare, order];
    }
  }
  return order;
}

/** Numbers in the same order as the values: the values themselves, or else their ranks. */
function toNumbers(values: Values): Values {
  if (values.every((value) => typeof value === 'number' || value === null)) return values;
  const ids = keyIndex()([values], values.length, true);
  const distinct = gather(values, firstSightings(ids, 0));
  const ranks = distinct.map((_, id) => id);
  [...ranks]
    .sort((a, b) => compare(distinct[a], distinct[b]))
    .forEach((id, rank) => (ranks[id] = rank));
  return gather(ranks, ids);
}

function toFloats(numbers: Values, ascending: boolean): DataView {
  const floats = new DataView(new ArrayBuffer(8 * numbers.length));
  for (let row = 0; row < numbers.length; row++) {
    const number = numbers[row] as number | null;
    // Null takes the bits of a NaN, which lie beyond either infinity. Adding 0 turns -0 into 0.
    if (number === null) floats.setInt32(8 * row, ascending ? -1 : 2 ** 31 - 1);
    else floats.setFloat64(8 * row, (ascending ? number : -number) + 0);
  }
  return floats;
}

/** Fills `digits` with one byte of each float, changed so that unsigned order is number order. */
function countDigits(floats: DataView, byte: number, digits: Uint8Array): Int32Array {
  const counts = new Int32Array(257);
  for (let row = 0; row < digits.length; row++) {
    const flip = (floats.getInt8(8 * row) >> 7) | (byte ? 0 : 128);
    digits[row] = floats.getInt8(8 * row + byte) ^ flip;
    counts[digits[row]! + 1]!++;
  }
  return counts;
}

function scatter(order: Int32Array, digits: Uint8Array, starts: Int32Array, to: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[starts[digits[order[i]!]!]!++] = order[i]!;
}
