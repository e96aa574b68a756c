import { mapValues, toValue } from '../plan/batch.js';
import type { MaybeType } from '../values/column-type.js';
import { Decimal } from '../values/decimal.js';
import { mismatch, type Node } from './node.js';

export type Operator = 'add' | 'sub' | 'mul' | 'div' | 'floorDiv' | 'mod' | 'pow';
type Numeric = number | bigint | Decimal;

/** NaN stands for null. Adding 0 turns -0 into 0. */
function onFloats(operator: Operator, a: number, b: number): number {
  switch (operator) {
    case 'add':
      return a + b;
    case 'sub':
      return a - b;
    case 'mul':
      return a * b + 0;
    case 'div':
      return b === 0 ? NaN : a / b + 0;
    case 'floorDiv':
      return b === 0 ? NaN : Math.floor(a / b) + 0;
    case 'mod':
      return (a % b) + 0;
    case 'pow':
      return a ** b + 0;
  }
}

export function onDecimals(operator: Operator, a: Decimal, b: Decimal): Decimal | null {
  if (operator === 'mul') return new Decimal(a.digits * b.digits, a.scale + b.scale);
  const [x, y, scale] = a.align(b);
  if (operator === 'add') return new Decimal(x + y, scale);
  if (operator === 'sub') return new Decimal(x - y, scale);
  if (y === 0n) return null;
  if (operator === 'mod') return new Decimal(x % y, scale);
  const roundsUp = x % y !== 0n && x < 0n !== y < 0n;
  return new Decimal(x / y - (roundsUp ? 1n : 0n), 0);
}

/** Checks one value of `input`. Text passes only as the digits of a declared decimal. */
export function toNumeric(
  operation: string,
  input: Node,
  type: MaybeType,
  value: unknown,
): Numeric {
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  const decimal = type === 'decimal' && Decimal.from(value);
  if (!decimal) throw mismatch(operation, 'a number', input, value);
  return decimal;
}

function resultType(operator: Operator, types: MaybeType[]): MaybeType {
  if (operator === 'div' || operator === 'pow') return 'float';
  if (types.includes('decimal')) return 'decimal';
  if (types.includes(undefined)) return types.includes('float') ? 'float' : undefined;
  if (types.some((type) => type !== 'integer' && type !== 'bigint')) return 'float';
  return types.includes('bigint') ? 'bigint' : 'integer';
}

/** Exact for decimals and bigints, and for declared integers that outgrow a number. */
function calculate(operator: Operator, type: MaybeType, a: Numeric, b: Numeric): unknown {
  const float = onFloats(operator, Number(a), Number(b));
  const isExact =
    type !== 'float' &&
    (type === 'decimal' ||
      typeof a !== 'number' ||
      typeof b !== 'number' ||
      (type === 'integer' && Math.abs(float) > Number.MAX_SAFE_INTEGER));
  const x = isExact && Decimal.from(a);
  const y = isExact && Decimal.from(b);
  if (!x || !y || (type !== 'decimal' && x.scale + y.scale > 0)) return toValue(float);
  const exact = onDecimals(operator, x, y);
  return exact && (type === 'decimal' ? String(exact) : exact.digits);
}

/** The quick path. It gives up on a result that is null or larger than `limit`. */
function onArrays(
  operator: Operator,
  a: Float64Array,
  b: Float64Array,
  limit: number,
): Float64Array | undefined {
  const results = new Float64Array(a.length);
  for (let i = 0; i < results.length; i++) {
    const result = onFloats(operator, a[i]!, b[i]!);
    if (!(Math.abs(result) <= limit)) return undefined;
    results[i] = result;
  }
  return results;
}

export function arithmetic(operator: Operator, left: Node, right: Node): Node {
  const typeOf: Node['type'] = (guess) =>
    resultType(operator, [left.type(guess), right.type(guess)]);
  return {
    label: operator,
    inputs: [left, right],
    type: typeOf,
    compile() {
      const [leftType, rightType, type] = [left.type(false), right.type(false), typeOf(false)];
      const [leftKernel, rightKernel] = [left.compile(), right.compile()];
      const limit = type === 'integer' ? Number.MAX_SAFE_INTEGER : Infinity;
      // Digits in quotes are the only way to write an exact constant beside a decimal.
      const rightAs = 'value' in right && leftType === 'decimal' ? leftType : rightType;
      return (batch) => {
        const a = leftKernel(batch);
        const b = rightKernel(batch);
        const isPlain = a instanceof Float64Array && b instanceof Float64Array;
        return (
          (isPlain && type !== 'decimal' && onArrays(operator, a, b, limit)) ||
          mapValues(a, (value, i) => {
            const x = value === null ? null : toNumeric(operator, left, leftType, value);
            const y = b[i] === null ? null : toNumeric(operator, right, rightAs, b[i]);
            return x === null || y === null ? null : calculate(operator, type, x, y);
          })
        );
      };
    },
  };
}
