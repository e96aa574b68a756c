import { onDecimals, toNumeric } from '../expression/arithmetic.js';
import type { Node } from '../expression/node.js';
import { toValue } from '../plan/batch.js';
import { Decimal } from '../values/decimal.js';
import { withRoom, type Accumulator } from './accumulator.js';

// Each group has three numbers in a row: its float total, what rounding lost, and its count.
const LOST = 1;
const COUNT = 2;
const WIDTH = 3;

/** Compensated summation: what each addition rounds away is kept, and put back at the end. */
function addFloat(state: Float64Array, at: number, value: number): void {
  const before = state[at]!;
  const after = before + value;
  const taken = after - before;
  state[at] = after;
  state[at + LOST]! += before - (after - taken) + (value - taken);
  state[at + COUNT]!++;
}

/** Numbers add up as floats; bigints and decimals add up exactly, beside them. */
export function summer(operation: 'sum' | 'avg', input: Node): Accumulator {
  const kernel = input.compile();
  const type = input.type(false);
  let state: Float64Array = new Float64Array(0);
  const exactTotals: (Decimal | undefined)[] = [];
  const plus = (a: Decimal | undefined, b: Decimal): Decimal => (a ? onDecimals('add', a, b)! : b);

  return {
    add(batch, groups, groupCount) {
      const floats = (state = withRoom(state, groupCount * WIDTH));
      const values = kernel(batch);
      if (values instanceof Float64Array && type !== 'decimal') {
        for (let i = 0; i < groups.length; i++) addFloat(floats, groups[i]! * WIDTH, values[i]!);
        return;
      }
      for (let i = 0; i < groups.length; i++) {
        if (values[i] === null) continue;
        const group = groups[i]!;
        const value = toNumeric(operation, input, type, values[i]);
        const exact = (typeof value !== 'number' || type === 'decimal') && Decimal.from(value);
        if (exact) exactTotals[group] = plus(exactTotals[group], exact);
        addFloat(floats, group * WIDTH, exact ? 0 : (value as number));
      }
    },

    result(group) {
      const count = state[group * WIDTH + COUNT];
      if (!count) return null;
      const total = state[group * WIDTH]!;
      const lost = state[group * WIDTH + LOST] || 0; // NaN once the total is infinite
      const exact = exactTotals[group];
      const float = total + lost + Number(exact ?? 0);
      if (operation === 'avg') return toValue(float / count);
      const isExact = exact ? type !== 'float' : type === 'integer' && !Number.isSafeInteger(float);
      if (!isExact || !Number.isInteger(total) || !Number.isInteger(lost)) return toValue(float);
      const sum = plus(exact, new Decimal(BigInt(total) + BigInt(lost), 0));
      return type === 'decimal' ? String(sum) : sum.digits;
    },
  };
}
