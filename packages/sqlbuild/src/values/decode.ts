import type { Column, ColumnType, Row, Value } from '../shapes.js';

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const WHOLE = /^-?\d+$/;

/** A number where that loses nothing. */
export function wholeNumber(value: bigint): number | bigint {
  return value >= -MAX_SAFE && value <= MAX_SAFE ? Number(value) : value;
}

/** Rewrites SQL's `2024-03-01 10:00:00+02` as ISO 8601, and leaves other text as it is. */
export function isoDatetime(text: string): string {
  const match = /^(\d{4}-\d\d-\d\d) (\d\d:\d\d:[\d.]+)([+-]\d\d)?(:\d\d)?$/.exec(text);
  if (!match) return text;
  const [, day, time, hours, minutes = ':00'] = match;
  return `${day}T${time}${hours ? hours + minutes : ''}`;
}

const plain = (value: Value): Value => (typeof value === 'bigint' ? wholeNumber(value) : value);
const isWhole = (value: Value): value is string | number =>
  typeof value === 'string' ? WHOLE.test(value) : Number.isSafeInteger(value);

// A value that does not fit its column, as SQLite allows, comes back as it is.
const DECODERS: Partial<Record<ColumnType, (value: Value) => Value>> = {
  boolean: (value) => {
    const number = plain(value);
    return number === 0 || number === 1 ? number === 1 : number;
  },
  integer: (value) => plain(typeof value === 'string' && isWhole(value) ? BigInt(value) : value),
  bigint: (value) => (isWhole(value) ? BigInt(value) : value),
  decimal: (value) =>
    typeof value === 'number' || typeof value === 'bigint' ? String(value) : value,
};

/** Turns what a driver gives for a column into the value of its type. */
export function decoderOf(type: ColumnType): (value: Value) => Value {
  return DECODERS[type] ?? plain;
}

/** Makes row objects from arrays of values. */
export function rowMaker(columns: readonly Column[]): (values: readonly Value[]) => Row {
  const decoders = columns.map(({ type }) => decoderOf(type));
  // Copying a template makes even `__proto__` a property like the others.
  const template: Row = Object.fromEntries(columns.map(({ name }) => [name, null]));
  return (values) => {
    const row = { ...template };
    for (let i = 0; i < columns.length; i++) row[columns[i]!.name] = decoders[i]!(values[i]!);
    return row;
  };
}
