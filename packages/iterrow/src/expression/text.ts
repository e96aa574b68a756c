import type { ColumnType } from '../types/schema.js';
import { isString } from '../values/kinds.js';
import { refuseValue, rowNode, type Node } from './node.js';

/** A function of strings, which is null if any of them is. */
export function textNode(
  label: string,
  inputs: Node[],
  type: ColumnType,
  apply: (...texts: string[]) => unknown,
): Node {
  const check = (value: unknown, k: number): string =>
    isString(value) ? value : refuseValue(label, 'text', inputs[k]!, value);
  return rowNode(
    label,
    inputs,
    () => type,
    (...values: unknown[]) => (values.includes(null) ? null : apply(...values.map(check))),
  );
}
