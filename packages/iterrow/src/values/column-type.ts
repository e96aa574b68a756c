import type { ColumnType } from '../types/schema.js';
import { isDate } from './is-date.js';

/** From the narrowest to the widest. */
const NUMERIC_TYPES: readonly unknown[] = ['integer', 'bigint', 'float', 'decimal'];
const DATE_TYPES: readonly unknown[] = ['date', 'datetime'];

export const COLUMN_TYPES = ['boolean', ...NUMERIC_TYPES, ...DATE_TYPES, 'text'];

/** `undefined` where nothing tells the type. */
export type MaybeType = ColumnType | undefined;

export function typeOfValue(value: unknown): MaybeType {
  if (value == null || value !== value) return undefined;
  if (typeof value === 'number') return Number.isSafeInteger(value) ? 'integer' : 'float';
  if (typeof value === 'bigint') return 'bigint';
  if (typeof value === 'boolean') return 'boolean';
  return isDate(value) ? 'datetime' : 'text';
}

/** The type of a column that mixes values of both types. */
export function widen(a: MaybeType, b: MaybeType): MaybeType {
  if (!a || !b || a === b) return a ?? b;
  const family = [NUMERIC_TYPES, DATE_TYPES].find((f) => f.includes(a) && f.includes(b));
  if (!family) return 'text';
  return family.indexOf(a) > family.indexOf(b) ? a : b;
}
