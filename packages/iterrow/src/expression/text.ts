import type { ColumnType } from '../types/schema.js';
import { mismatch, rowNode, type Node } from './node.js';

const SURROGATE = /[\ud800-\udfff]/;

/** Text that indexes by code point, as SQL counts, so an emoji is never cut in two. */
export const characters = (text: string): string | string[] =>
  SURROGATE.test(text) ? [...text] : text;

export function sliceText(text: string, start: number, end?: number): string {
  const slice = characters(text).slice(start, end);
  return typeof slice === 'string' ? slice : slice.join('');
}

/** A function of strings, which is null if any of them is. */
export function textNode(
  label: string,
  inputs: readonly Node[],
  type: ColumnType,
  apply: (...texts: string[]) => unknown,
): Node {
  const onRow = (values: unknown[]): unknown => {
    if (values.includes(null)) return null;
    const bad = values.findIndex((value) => typeof value !== 'string');
    if (bad >= 0) throw mismatch(label, 'text', inputs[bad]!, values[bad]);
    return apply(...(values as string[]));
  };
  return rowNode(label, inputs, () => type, onRow);
}
