import { fail } from '../iter-row-error.js';
import { compare, kindOf, OTHER } from '../values/compare.js';
import { dictionary, type Dictionary } from '../values/key-index.js';
import { show } from '../values/show.js';
import { comparable, converter } from './comparable.js';
import { BOOLEAN, makeNode, spell, type Node } from './node.js';

/** Each comparison's answer when the left value is less, equal and greater. */
const ANSWERS = {
  eq: [false, true, false],
  ne: [true, false, true],
  lt: [true, false, false],
  le: [true, true, false],
  gt: [false, false, true],
  ge: [false, true, true],
};

export function comparison(operator: keyof typeof ANSWERS, ...inputs: [Node, Node]): Node {
  const answers = ANSWERS[operator];
  const node = makeNode(operator, inputs, BOOLEAN, (batch) => {
    const [values, others] = inputs.map((input) => comparable(batch, input, inputs));
    return values!.map((a, i) => {
      const b = others![i];
      if (typeof a === 'number' && typeof b === 'number') return answers[+(a >= b) + +(a > b)];
      if (a === null || b === null) return null;
      if (kindOf(a) === kindOf(b) && kindOf(a) !== OTHER)
        return answers[Math.sign(compare(a, b)) + 1];
      // Only equality has one answer for less and greater, and so needs no order.
      if (answers[0] === answers[2]) return answers[+(a === b)];
      return fail(
        'type-mismatch',
        `${spell(node)} cannot order ${show(a)} and ${show(b)}; filter or cast() first`,
      );
    });
  });
  return node;
}

/** As in SQL, a miss is null if the list holds a null, and an empty list holds nothing at all. */
export function membership(input: Node, list: Node[]): Node {
  const inputs = [input, ...list];
  const miss = list.some(({ value }) => value === null) && null;
  let idOf: Dictionary | undefined;
  let convert: ReturnType<typeof converter>;
  return makeNode('isIn', inputs, BOOLEAN, (batch) => {
    if (!idOf) {
      const members = dictionary();
      convert = converter(input, inputs);
      for (const { value } of list) members(convert?.(value) ?? value, true);
      idOf = members;
    }
    return input
      .run(batch)
      .map((value) =>
        value === null && list.length ? null : idOf!(convert?.(value) ?? value, false) >= 0 || miss,
      );
  });
}
