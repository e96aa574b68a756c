import { checkOptions, refuseArgument } from '../check-options.js';
import { toNode } from '../expression/expression.js';
import { truths } from '../expression/logic.js';
import { constantNode } from '../expression/node.js';
import { rowsWhere, type Values } from '../plan/batch.js';
import { asObjects } from '../plan/formats.js';
import type { Plan } from '../plan/plan.js';
import { byName } from '../plan/shape.js';
import type { WhereOptions } from '../types/options.js';
import { isBoolean, isString } from '../values/kinds.js';
import { requireRowLevel, resolve } from './arguments.js';
import { select } from './select.js';
import { sieve } from './sieve.js';

function trueRows(answers: Values): number[] {
  const rows = new Array<number>(answers.length);
  let count = 0;
  for (let i = 0; i < answers.length; i++) {
    // Writing always and moving on only after a match needs no branch, which a CPU would misguess.
    rows[count] = i;
    count += +(answers[i] === true);
  }
  rows.length = count;
  return rows;
}

export function where(input: Plan, argument: unknown, options: WhereOptions): Plan {
  checkOptions('where', options, {
    appendCondition: ['a boolean or a name', (value) => isBoolean(value) || isString(value)],
  });
  const node = toNode(resolve(input, argument), 'where');
  requireRowLevel('where', input, [node]);
  const plan = sieve(input, [node], () => (batch) => trueRows(truths('where', node, batch)));

  const { appendCondition } = options;
  if (!appendCondition) return plan;
  const name = isString(appendCondition) ? appendCondition : 'condition';
  // The condition holds on every row that is left, so it is not worked out a second time.
  const held = { ...node, run: constantNode(true).run };
  return {
    ...select('where', plan, new Map([[name, held]]), input.shape),
    check: () =>
      byName(
        [...input.shape.names(), name].map((name) => [name, name]),
        'change `appendCondition`',
      ),
  };
}

export function filter(input: Plan, test: (row: never) => unknown): Plan {
  if (typeof test !== 'function') refuseArgument('filter', 'a function', test);
  return sieve(input, [], () => {
    const toObjects = asObjects(input.shape);
    return (batch) => rowsWhere(toObjects(batch), (row) => test(row as never));
  });
}
