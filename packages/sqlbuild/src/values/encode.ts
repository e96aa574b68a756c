import type { ColumnType, Value } from '../shapes.js';
import { formatDecimal, parseDecimal } from './decimal.js';

const DATE = /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
const DATETIME = /^\d{4}-\d\d-\d\d(?:[T ]\d\d(?::?\d\d){0,2}(?:[.,]\d+)? ?(?:Z|[+-][\d:]+)?)?$/i;

export const fits64Bits = (value: bigint): boolean => BigInt.asIntN(64, value) === value;

function whole(value: unknown): Value | undefined {
  if (typeof value === 'bigint') return fits64Bits(value) ? value : undefined;
  return Number.isSafeInteger(value) ? (value as number) : undefined;
}

function isDate(value: unknown): value is string {
  if (typeof value !== 'string' || !DATE.test(value)) return false;
  const day = value.charCodeAt(8) * 10 + value.charCodeAt(9) - 48 * 11;
  const isInEveryYear = day < 29 || (day < 31 && !value.startsWith('02', 5));
  return isInEveryYear || new Date(value).getUTCDate() === day;
}

/**
 * For each type: a value that is not null as it is stored, or `undefined` if storing it would
 * change it. Engines would otherwise round it, or keep it under the wrong type, and say nothing.
 */
export const ENCODERS: Readonly<Record<ColumnType, (value: unknown) => Value | undefined>> = {
  boolean: (value) => (typeof value === 'boolean' ? value : undefined),
  integer: whole,
  bigint: whole,
  float: (value) => {
    if (typeof value === 'number') return Number.isNaN(value) ? undefined : value;
    return typeof value === 'bigint' && Number.isSafeInteger(Number(value))
      ? Number(value)
      : undefined;
  },
  decimal: (value) => {
    const decimal = parseDecimal(value);
    return decimal && formatDecimal(decimal);
  },
  date: (value) => (isDate(value) ? value : undefined),
  datetime: (value) => (typeof value === 'string' && DATETIME.test(value) ? value : undefined),
  text: (value) => {
    if (typeof value === 'string') return value;
    return ['number', 'bigint', 'boolean'].includes(typeof value) ? String(value) : undefined;
  },
};
