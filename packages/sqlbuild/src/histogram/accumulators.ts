import type { ColumnType, Value } from '../shapes.js';
import { comparerOf } from '../values/compare.js';
import { addDecimals, formatDecimal, parseDecimal, type Decimal } from '../values/decimal.js';
import { keyMaker } from '../values/operand.js';
import type { Measure } from './layout.js';

/** One measure, for every slot at once. */
interface Accumulator {
  /** Takes a batch's values, each for its slot. There are `size` slots so far. */
  add(values: ArrayLike<Value>, slots: Int32Array, size: number): void;
  /** Null if the slot had no value. */
  result(slot: number): Value;
}

export function accumulatorOf({ kind, column: { type } }: Measure): Accumulator {
  if (kind === 'min' || kind === 'max') return extreme(type, kind === 'min' ? -1 : 1);
  const counts: number[] = [];
  const sum =
    type === 'float'
      ? floatSum(counts)
      : type === 'decimal'
        ? decimalSum(counts)
        : wholeSum(counts);
  return {
    add(values, slots, size) {
      grow(counts, size, 0);
      sum.add(values, slots, size);
    },
    result(slot) {
      if (!counts[slot]) return null;
      return kind === 'sum' ? sum.result(slot) : Number(sum.result(slot)) / counts[slot];
    },
  };
}

export function grow<T>(array: T[], size: number, value: T): void {
  while (array.length < size) array.push(value);
}

/** A copy that does not keep alive the chunk of a file that the text was cut from. */
export const detached = (value: Value): Value =>
  typeof value === 'string' ? ` ${value}`.slice(1) : value;

/** Neumaier's compensated sum, which SQLite uses too. */
function floatSum(counts: number[]): Accumulator {
  const [sums, errors]: [number[], number[]] = [[], []];
  return {
    add(values, slots, size) {
      grow(sums, size, 0);
      grow(errors, size, 0);
      for (let i = 0; i < slots.length; i++) {
        const value = values[i] as number | null;
        if (value === null) continue;
        const slot = slots[i]!;
        const sum = sums[slot]!;
        const next = sum + value;
        errors[slot]! += Math.abs(sum) > Math.abs(value) ? sum - next + value : value - next + sum;
        sums[slot] = next;
        counts[slot]!++;
      }
    },
    result(slot) {
      const sum = sums[slot]! + (Number.isFinite(errors[slot]) ? errors[slot]! : 0);
      return Number.isNaN(sum) ? null : sum;
    },
  };
}

/** Adds in floats while that is exact, and carries into a bigint when it is not. */
function wholeSum(counts: number[]): Accumulator {
  const [sums, carries]: [number[], bigint[]] = [[], []];
  return {
    add(values, slots, size) {
      grow(sums, size, 0);
      grow(carries, size, 0n);
      for (let i = 0; i < slots.length; i++) {
        const value = values[i] as number | bigint | null;
        if (value === null) continue;
        const slot = slots[i]!;
        const next = typeof value === 'number' ? sums[slot]! + value : Infinity;
        if (Math.abs(next) <= Number.MAX_SAFE_INTEGER) sums[slot] = next;
        else carries[slot]! += BigInt(value);
        counts[slot]!++;
      }
    },
    result: (slot) => carries[slot]! + BigInt(sums[slot]!),
  };
}

function decimalSum(counts: number[]): Accumulator {
  const sums: Decimal[] = [];
  return {
    add(values, slots, size) {
      grow(sums, size, { units: 0n, scale: 0 });
      slots.forEach((slot, i) => {
        if (values[i] === null) return;
        sums[slot] = addDecimals(sums[slot]!, parseDecimal(values[i])!);
        counts[slot]!++;
      });
    },
    result: (slot) => keyMaker('decimal')(formatDecimal(sums[slot]!)),
  };
}

function extreme(type: ColumnType, sign: 1 | -1): Accumulator {
  const compare = comparerOf(type);
  const best: Value[] = [];
  return {
    add(values, slots, size) {
      grow(best, size, null);
      for (let i = 0; i < slots.length; i++) {
        const value = values[i]!;
        const held = best[slots[i]!]!;
        if (value === null || (held !== null && compare(value, held) * sign <= 0)) continue;
        best[slots[i]!] = detached(value);
      }
    },
    result: (slot) => keyMaker(type)(best[slot] ?? null),
  };
}
