import { isDate } from './is-date.js';

const LONGEST_TEXT = 80;
const LONGEST_LIST = 30;

/** A value as a message quotes it: short, and on one line. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value);
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (isDate(value)) return String(value.toJSON());
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function showAll(values: readonly unknown[]): string {
  const shown = values.slice(0, LONGEST_LIST).map(show).join(', ');
  return values.length > LONGEST_LIST ? `${shown}, …` : shown;
}
