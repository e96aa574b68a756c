import { converter } from '../expression/comparable.js';
import type { Node } from '../expression/node.js';
import { compare } from '../values/compare.js';
import { aggregateNode } from './aggregate-node.js';

/** An aggregate that gives one of its group's own values. */
export const pickNode = (label: 'min' | 'max' | 'first' | 'last', input: Node): Node =>
  aggregateNode<unknown>(label, input, input.type, () => {
    const convert = converter(input) ?? ((value) => value);
    const sign = label === 'min' ? -1 : 1;
    const replaces = (kept: unknown, value: unknown): boolean =>
      label === 'last' || (label !== 'first' && sign * compare(convert(value), convert(kept)) > 0);
    return {
      start: () => null,
      step: (kept, value) => (kept === null || replaces(kept, value) ? value : kept),
    };
  });
