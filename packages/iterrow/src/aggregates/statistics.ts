import { toNumeric } from '../expression/arithmetic.js';
import type { Node } from '../expression/node.js';
import type { Aggregator } from '../types/options.js';

function floatReader(operation: string, input: Node): (value: unknown) => number {
  const isDecimal = input.type() === 'decimal';
  return (value) => {
    toNumeric(operation, input, value, isDecimal);
    return Number(value);
  };
}

export function median(input: Node): Aggregator<unknown, number[], number> {
  const toFloat = floatReader('median', input);
  return {
    start: () => [],
    step(numbers, value) {
      numbers.push(toFloat(value));
      return numbers;
    },
    finish(numbers) {
      const sorted = new Float64Array(numbers).sort();
      // Halving first keeps two huge numbers from overflowing.
      return sorted[(sorted.length - 1) >> 1]! / 2 + sorted[sorted.length >> 1]! / 2;
    },
  };
}

/** Welford's method, which stays accurate when the mean dwarfs the spread. */
export function standardDeviation(
  input: Node,
): Aggregator<unknown, [number, number, number], unknown> {
  const toFloat = floatReader('stddev', input);
  return {
    start: () => [0, 0, 0],
    step([count, mean, squares], value) {
      const distance = toFloat(value) - mean;
      return [++count, mean + distance / count, squares + distance * (distance - distance / count)];
    },
    finish: ([count, , squares]) => (count > 1 ? Math.sqrt(squares / (count - 1)) : null),
  };
}
