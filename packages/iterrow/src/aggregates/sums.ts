import { toNumeric } from '../expression/arithmetic.js';
import type { Node } from '../expression/node.js';
import type { Aggregator } from '../types/options.js';
import { fromScaled } from '../values/decimal.js';

interface Sum {
  count: number;
  total: number;
  /** What rounding took from `total`, to be put back at the end. */
  lost: number;
  /** The total of bigints, or of scaled decimals. */
  exact: bigint | undefined;
}

export function summer(operation: 'sum' | 'avg', input: Node): Aggregator<unknown, Sum, unknown> {
  const type = input.type();
  const isDecimal = type === 'decimal';

  function result({ total, lost, exact }: Sum): unknown {
    if (isDecimal) return fromScaled(exact!);
    const float = total + (lost || 0) + Number(exact ?? 0); // `lost` is NaN if `total` is infinite.
    const isExact =
      exact === undefined ? type === 'integer' && !Number.isSafeInteger(float) : type !== 'float';
    return isExact && [total, lost].every(Number.isInteger)
      ? BigInt(total) + BigInt(lost) + (exact ?? 0n)
      : float;
  }

  return {
    start: () => ({ count: 0, total: 0, lost: 0, exact: undefined }),
    step(sum, value) {
      const number = toNumeric(operation, input, value, isDecimal);
      sum.count++;
      if (typeof number === 'bigint') sum.exact = (sum.exact ?? 0n) + number;
      else {
        const { total } = sum;
        const taken = (sum.total += number) - total;
        sum.lost += total - (sum.total - taken) + (number - taken);
      }
      return sum;
    },
    finish: (sum) =>
      sum.count ? (operation === 'sum' ? result(sum) : Number(result(sum)) / sum.count) : null,
  };
}
