import { converter } from '../expression/comparable.js';
import type { Node } from '../expression/node.js';
import type { Aggregator } from '../types/options.js';
import { dictionary } from '../values/key-index.js';

export const counter = (): Aggregator<unknown, number> => ({
  start: () => 0,
  step: (count) => count + 1,
});

export function distinctCounter(input: Node): Aggregator<unknown, Set<number>, number> {
  const convert = converter(input);
  const idOf = dictionary();
  return {
    start: () => new Set(),
    step: (ids, value) => ids.add(idOf(convert?.(value) ?? value, true)),
    finish: (ids) => ids.size,
  };
}
