import { mapValues, type Values } from '../plan/batch.js';
import { compare, kindOf, OTHER } from '../values/compare.js';
import { Dictionary } from '../values/dictionary.js';
import { IterRowError } from '../iter-row-error.js';
import { show } from '../values/show.js';
import { comparable, converter } from './comparable.js';
import { spell, type Node } from './node.js';

/** Each comparison's answer when the left value is less, equal and greater. */
const ANSWERS = {
  eq: [false, true, false],
  ne: [true, false, true],
  lt: [true, false, false],
  le: [true, true, false],
  gt: [false, false, true],
  ge: [false, true, true],
} as const;

function onArrays(answers: readonly boolean[], a: Float64Array, b: Float64Array): Values {
  const results = new Array<boolean>(a.length);
  for (let i = 0; i < results.length; i++) {
    results[i] = answers[+(a[i]! >= b[i]!) + +(a[i]! > b[i]!)]!;
  }
  return results;
}

export function comparison(operator: keyof typeof ANSWERS, left: Node, right: Node): Node {
  const answers = ANSWERS[operator];
  const isEquality = operator === 'eq' || operator === 'ne';
  const onValues = (a: unknown, b: unknown): boolean | null => {
    if (a === null || b === null) return null;
    if (isEquality && typeof a === 'string') return answers[+(a === b)]!;
    const kind = kindOf(a);
    if (kind === kindOf(b) && kind !== OTHER) return answers[Math.sign(compare(a, b)) + 1]!;
    if (isEquality) return answers[+(a === b)]!;
    throw new IterRowError(
      'type-mismatch',
      `${spell(node)} cannot order ${show(a)} and ${show(b)}; convert one side with cast()`,
    );
  };
  const node: Node = {
    label: operator,
    inputs: [left, right],
    type: () => 'boolean',
    compile() {
      const leftKernel = comparable(operator, left, [right]);
      const rightKernel = comparable(operator, right, [left]);
      return (batch) => {
        const a = leftKernel(batch);
        const b = rightKernel(batch);
        if (a instanceof Float64Array && b instanceof Float64Array) return onArrays(answers, a, b);
        return mapValues(a, (value, i) => onValues(value, b[i]));
      };
    },
  };
  return node;
}

/** As in SQL, a miss is null if the list holds a null, and an empty list holds nothing at all. */
export const membership = (input: Node, list: readonly Node[]): Node => ({
  label: 'isIn',
  inputs: [input, ...list],
  type: () => 'boolean',
  compile() {
    const peers = [input, ...list.filter((item) => item.type(false) === 'datetime').slice(0, 1)];
    const kernel = comparable('isIn', input, peers);
    const values = list.map((item) => converter('isIn', item, peers)?.(item.value) ?? item.value);
    const members = new Dictionary();
    members.encode(values, true);
    const miss = values.includes(null) ? null : false;
    return (batch) => {
      const found = kernel(batch);
      const ids = members.encode(found, false);
      return mapValues(found, (value, i) =>
        value === null && list.length > 0 ? null : ids[i]! >= 0 || miss,
      );
    };
  },
});
