import { mapValues, repeat } from '../plan/batch.js';
import { Decimal } from '../values/decimal.js';
import { toInstant } from '../values/instant.js';
import { mismatch, type Kernel, type Node } from './node.js';

/**
 * Compiles `node` to the form in which it compares rightly with `peers`. Decimals and datetimes
 * are strings in a row, but their text order is wrong: '9' < '10', and '1.0' equals '1'.
 */
export function comparable(operation: string, node: Node, peers: readonly Node[] = []): Kernel {
  const convert = converter(operation, node, peers);
  if (!convert) return node.compile();
  if ('value' in node) {
    const value = convert(node.value);
    return (batch) => repeat(value, batch.length);
  }
  const kernel = node.compile();
  return (batch) => mapValues(kernel(batch), convert);
}

/** The conversion of one value behind `comparable`, or `undefined` if none is needed. */
export function converter(
  operation: string,
  node: Node,
  peers: readonly Node[] = [],
): ((value: unknown) => unknown) | undefined {
  const types = [node, ...peers].map((peer) => peer.type(false));
  const isDecimal = types.includes('decimal');
  if (!isDecimal && !types.includes('datetime')) return undefined;
  return (value) => {
    if (value === null) return null;
    const converted = isDecimal ? Decimal.from(value) : toInstant(value);
    if (converted !== undefined) return converted;
    // A number may be an infinity, or no date at all; both still have a place in the order.
    if (typeof value === 'number') return value;
    throw mismatch(operation, isDecimal ? 'a number' : 'an ISO 8601 date', node, value);
  };
}
