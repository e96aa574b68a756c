import { toNumeric } from '../expression/arithmetic.js';
import type { Node } from '../expression/node.js';
import { fold, type Accumulator } from './accumulator.js';

function floatReader(operation: string, input: Node): (value: unknown) => number {
  const type = input.type(false);
  return (value) => Number(toNumeric(operation, input, type, value));
}

export function median(input: Node): Accumulator {
  const toFloat = floatReader('median', input);
  return fold(input, {
    start: (): number[] => [],
    step(numbers, value) {
      numbers.push(toFloat(value));
      return numbers;
    },
    finish(numbers) {
      const sorted = new Float64Array(numbers).sort();
      const middle = sorted.length >> 1;
      // Halving first keeps two huge numbers from overflowing.
      return sorted.length % 2 ? sorted[middle] : sorted[middle - 1]! / 2 + sorted[middle]! / 2;
    },
  });
}

/** Welford's method, which stays accurate when the mean dwarfs the spread. */
export function standardDeviation(input: Node): Accumulator {
  const toFloat = floatReader('stddev', input);
  return fold(input, {
    start: () => ({ count: 0, mean: 0, squares: 0 }),
    step(state, value) {
      const number = toFloat(value);
      const distance = number - state.mean;
      state.mean += distance / ++state.count;
      state.squares += distance * (number - state.mean);
      return state;
    },
    finish: ({ count, squares }) => (count < 2 ? null : Math.sqrt(squares / (count - 1))),
  });
}
