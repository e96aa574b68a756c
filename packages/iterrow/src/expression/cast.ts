import { refuseArgument } from '../check-options.js';
import type { ColumnType } from '../types/schema.js';
import { COLUMN_TYPES } from '../values/column-type.js';
import { kindOf, OTHER } from '../values/compare.js';
import { fromScaled, NUMBER_TEXT, SCALED_ONE, toScaled } from '../values/decimal.js';
import { toInstant, toText } from '../values/instant.js';
import { isBoolean } from '../values/kinds.js';
import { showAll } from '../values/show.js';
import { constantNode, refuseValue, rowNode, type Node } from './node.js';

/** Gives `undefined` for a value that does not fit. */
function convert(value: unknown, type: ColumnType): unknown {
  if (kindOf(value) === OTHER) return undefined;
  const text = toText(value);
  if (type === 'text') return text;
  if (type === 'boolean') return /^(true|false|1|0)$/i.test(text) ? /^[t1]/i.test(text) : undefined;
  if (type === 'date' || type === 'datetime') {
    const day = text.slice(0, 10);
    // The 30th of February parses, as a day in March.
    if (!toInstant(text) || !toInstant(day)!.startsWith(day)) return undefined;
    return type === 'date' ? day : text;
  }
  if (isBoolean(value)) value = Number(value);
  if (type === 'float')
    return typeof value === 'number' || NUMBER_TEXT.test(text) ? Number(value) : undefined;
  const scaled = toScaled(value);
  if (scaled === undefined) return undefined;
  if (type === 'decimal') return fromScaled(scaled);
  if (scaled % SCALED_ONE) return undefined;
  const whole = scaled / SCALED_ONE;
  if (type === 'bigint') return whole;
  return Number.isSafeInteger(Number(whole)) ? Number(whole) : undefined;
}

export function castNode(input: Node, type: ColumnType): Node {
  if (!COLUMN_TYPES.includes(type)) refuseArgument('cast', showAll(COLUMN_TYPES), type);
  return rowNode(
    'cast',
    [input, constantNode(type)],
    () => type,
    (value: unknown) =>
      value === null
        ? null
        : (convert(value, type) ?? refuseValue('cast', `to make ${type}`, input, value)),
  );
}
