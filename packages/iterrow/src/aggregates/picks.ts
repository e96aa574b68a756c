import { converter } from '../expression/comparable.js';
import type { Node } from '../expression/node.js';
import { compare } from '../values/compare.js';
import { aggregateNode, fold } from './accumulator.js';

/** An aggregate that gives one of its group's own values. */
export const pickNode = (label: 'min' | 'max' | 'first' | 'last', input: Node): Node =>
  aggregateNode(label, input, input.type, () => {
    const start = (): unknown => null;
    if (label === 'first') return fold(input, { start, step: (kept, value) => kept ?? value });
    if (label === 'last') return fold(input, { start, step: (_, value) => value });
    const sign = label === 'min' ? -1 : 1;
    const convert = converter(label, input);
    return fold(input, {
      start: () => ({ value: start(), key: start() }),
      step(best, value) {
        const key = convert ? convert(value) : value;
        if (best.value === null || sign * compare(key, best.key) > 0) {
          best.value = value;
          best.key = key;
        }
        return best;
      },
      finish: (best) => best.value,
    });
  });
