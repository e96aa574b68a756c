import { Decimal } from './decimal.js';
import { isDate } from './is-date.js';

const NULL = 0;
const BOOLEAN = 1;
const NUMBER = 2;
const DATE = 3;
const TEXT = 4;
/** Arrays and other objects, which have no order and equal only themselves. */
export const OTHER = 5;

/** The family of a value, numbered in sort order. */
export function kindOf(value: unknown): number {
  if (typeof value === 'string') return TEXT;
  if (typeof value === 'number' || typeof value === 'bigint') return NUMBER;
  if (typeof value === 'boolean') return BOOLEAN;
  if (value === null) return NULL;
  if (value instanceof Decimal) return NUMBER;
  return isDate(value) ? (Number.isNaN(value.getTime()) ? OTHER : DATE) : OTHER;
}

/** A total order: null, booleans, numbers, dates, then text. */
export function compare(a: unknown, b: unknown): number {
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  const kind = kindOf(a);
  const difference = kind - kindOf(b);
  if (difference !== 0 || kind === OTHER) return difference;
  if (a instanceof Decimal || b instanceof Decimal) {
    const x = Decimal.from(a);
    const y = Decimal.from(b);
    // Only an infinity has no exact form.
    [a, b] = x && y ? x.align(y) : [x ? 0 : a, y ? 0 : b];
  }
  return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
}

/** By code point, as databases order UTF-8; `<` would put emoji before U+E000 to U+FFFF. */
function compareText(a: string, b: string): number {
  const length = Math.min(a.length, b.length);
  for (let i = 0; i < length; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return a.codePointAt(i)! - b.codePointAt(i)!;
  }
  return a.length - b.length;
}
