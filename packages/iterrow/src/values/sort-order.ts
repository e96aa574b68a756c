import { gather, type Values } from '../plan/batch.js';
import { compare } from './compare.js';
import { Dictionary } from './dictionary.js';
import { firstSightings } from './key-index.js';

const DIGIT_BITS = 11;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/**
 * The row numbers in stable sorted order. Each key becomes floats, whose bits are radix sorted,
 * from the last key to the first. Keys ascend unless `ascending` says otherwise.
 */
export function sortOrder(
  keys: readonly Values[],
  length: number,
  ascending: readonly boolean[] = [],
): Int32Array {
  let order: Int32Array = new Int32Array(length);
  for (let i = 0; i < length; i++) order[i] = i;
  for (let k = keys.length - 1; k >= 0; k--) {
    for (const words of toWords(toFloats(keys[k]!), ascending[k] ?? true)) {
      order = sortByWords(order, words);
    }
  }
  return order;
}

/** Floats in the same order as the values, with NaN for null. */
function toFloats(values: Values): Float64Array {
  if (values instanceof Float64Array) return values;
  const floats = new Float64Array(values.length);
  for (let i = 0; i < floats.length; i++) {
    const value = values[i];
    if (typeof value !== 'number' && value !== null) return toRanks(values);
    floats[i] = value ?? NaN;
  }
  return floats;
}

/** Compares only the distinct values, and gives each row the rank of its own. */
function toRanks(values: Values): Float64Array {
  const ids = new Dictionary().encode(values, true);
  const distinct = gather(values, firstSightings(ids, 0));
  const sorted = Array.from(distinct, (_, id) => id);
  sorted.sort((a, b) => compare(distinct[a], distinct[b]));
  const ranks = new Float64Array(sorted.length);
  sorted.forEach((id, rank) => (ranks[id] = rank));
  return gather(ranks, ids) as Float64Array;
}

/** The low and the high half of each float, changed so that unsigned order is sort order. */
function toWords(floats: Float64Array, ascending: boolean): Int32Array[] {
  const low = new Int32Array(floats.length);
  const high = new Int32Array(floats.length);
  const bits = new DataView(new ArrayBuffer(8));
  const direction = ascending ? 0 : -1;
  for (let i = 0; i < floats.length; i++) {
    const float = floats[i]!;
    if (float !== float) {
      low[i] = high[i] = direction;
      continue;
    }
    bits.setFloat64(0, float + 0); // -0 + 0 is 0
    const top = bits.getInt32(0);
    const negative = top >> 31;
    low[i] = bits.getInt32(4) ^ negative ^ direction;
    high[i] = top ^ (negative | (1 << 31)) ^ direction;
  }
  return [low, high];
}

function sortByWords(order: Int32Array, wordOfRow: Int32Array): Int32Array {
  const { length } = order;
  let words = new Int32Array(length);
  let varying = 0;
  for (let i = 0; i < length; i++) varying |= (words[i] = wordOfRow[order[i]!]!) ^ words[0]!;
  let nextWords = new Int32Array(length);
  let nextOrder: Int32Array = new Int32Array(length);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    if (((varying >>> shift) & DIGIT_MASK) === 0) continue;
    sortByDigit(shift, words, order, nextWords, nextOrder);
    [words, order, nextWords, nextOrder] = [nextWords, nextOrder, words, order];
  }
  return order;
}

function sortByDigit(
  shift: number,
  words: Int32Array,
  order: Int32Array,
  nextWords: Int32Array,
  nextOrder: Int32Array,
): void {
  const starts = new Int32Array(DIGIT_MASK + 2);
  for (let i = 0; i < words.length; i++) starts[((words[i]! >>> shift) & DIGIT_MASK) + 1]!++;
  for (let digit = 1; digit <= DIGIT_MASK; digit++) starts[digit]! += starts[digit - 1]!;
  for (let i = 0; i < words.length; i++) {
    const word = words[i]!;
    const place = starts[(word >>> shift) & DIGIT_MASK]!++;
    nextWords[place] = word;
    nextOrder[place] = order[i]!;
  }
}
