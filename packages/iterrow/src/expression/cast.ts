import { invalidArgument } from '../check-options.js';
import { IterRowError } from '../iter-row-error.js';
import type { ColumnType } from '../types/schema.js';
import { COLUMN_TYPES } from '../values/column-type.js';
import { Decimal } from '../values/decimal.js';
import { toInstant } from '../values/instant.js';
import { isDate } from '../values/is-date.js';
import { show } from '../values/show.js';
import { constantNode, rowNode, spell, type Node } from './node.js';

const BOOLEANS = new Map<unknown, boolean>([
  ['true', true],
  ['false', false],
  ['1', true],
  ['0', false],
]);

const toText = (value: unknown): string | undefined =>
  isDate(value)
    ? (value.toJSON() ?? undefined)
    : typeof value === 'object'
      ? undefined
      : String(value);

const toDecimal = (value: unknown): Decimal | undefined =>
  Decimal.from(typeof value === 'boolean' ? Number(value) : value);

function toBigint(value: unknown): bigint | undefined {
  const decimal = toDecimal(value)?.reduce();
  return decimal?.scale === 0 ? decimal.digits : undefined;
}

function toDatetime(value: unknown): string | undefined {
  const text = toText(value);
  if (!text || !toInstant(text)) return undefined;
  const day = text.slice(0, 10);
  // The 30th of February parses, as a day in March.
  return new Date(day).toJSON()?.startsWith(day) ? text : undefined;
}

/** Each gives `undefined` for a value that does not fit. */
const CASTS: Record<ColumnType, (value: unknown) => unknown> = {
  boolean: (value) => BOOLEANS.get(toText(value)?.toLowerCase()),
  integer(value) {
    const number = Number.isInteger(value) ? value : Number(toBigint(value));
    return Number.isSafeInteger(number) ? number : undefined;
  },
  bigint: toBigint,
  float: (value) => (typeof value === 'number' ? value : toDecimal(value) && Number(value)),
  decimal: (value) => toDecimal(value)?.toString(),
  date: (value) => toDatetime(value)?.slice(0, 10),
  datetime: toDatetime,
  text: toText,
};

export function castNode(input: Node, type: ColumnType): Node {
  if (!COLUMN_TYPES.includes(type)) {
    throw invalidArgument('cast', `one of ${COLUMN_TYPES.join(', ')}`, type);
  }
  const onRow = ([value]: unknown[]): unknown => {
    const result = value === null ? null : CASTS[type](value);
    if (result !== undefined) return result;
    throw new IterRowError(
      'type-mismatch',
      `Cannot cast to ${type} where ${spell(input)} is ${show(value)}; filter such rows out first`,
    );
  };
  return rowNode('cast', [input, constantNode(type)], () => type, onRow);
}
