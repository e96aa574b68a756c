import { checkOptions, invalidArgument, isBoolean, isString } from '../check-options.js';
import { toNode } from '../expression/expression.js';
import { condition } from '../expression/logic.js';
import { columnsOf } from '../expression/node.js';
import { repeat, rowsWhere, type Values } from '../plan/batch.js';
import { asObjects } from '../plan/formats.js';
import { eachBatch, type Plan } from '../plan/plan.js';
import { requireColumns, requireDistinct, unique } from '../plan/shape.js';
import type { WhereOptions } from '../types/options.js';
import { requireRowLevel, resolve } from './arguments.js';
import { select } from './select.js';

function trueRows(answers: Values): Int32Array {
  const rows = new Int32Array(answers.length);
  let count = 0;
  for (let i = 0; i < rows.length; i++) {
    // Writing always and moving on only after a match needs no branch, which a CPU would misguess.
    rows[count] = i;
    count += +(answers[i] === true);
  }
  return rows.subarray(0, count);
}

export function where(input: Plan, argument: unknown, options: WhereOptions): Plan {
  checkOptions('where', options, {
    appendCondition: ['a boolean or a name', (value) => isBoolean(value) || isString(value)],
  });
  const node = toNode(resolve(input, argument), 'where');
  requireRowLevel('where', input, [node]);
  const reads = columnsOf([node]);
  const plan: Plan = {
    shape: input.shape,
    inputs: [input],
    check: () => requireColumns(input.shape, reads),
    run(demand) {
      const test = condition('where', node);
      const steps = input.run({ ...demand, names: unique(demand.names, reads), total: Infinity });
      return eachBatch(steps, (batch) => batch.keep(trueRows(test(batch))));
    },
  };

  const { appendCondition } = options;
  if (!appendCondition) return plan;
  const name = appendCondition === true ? 'condition' : appendCondition;
  // The condition holds on every row that is left, so it is not worked out a second time.
  const held = {
    ...node,
    compile: () => (batch: { length: number }) => repeat(true, batch.length),
  };
  return {
    ...select('withColumns', plan, new Map([[name, held]])),
    check() {
      plan.check!();
      requireDistinct([...input.shape.names(), name], 'set `appendCondition` to another name');
    },
  };
}

export function filter(input: Plan, test: (row: never) => unknown): Plan {
  if (typeof test !== 'function') throw invalidArgument('filter', 'a function of a row', test);
  return {
    shape: input.shape,
    inputs: [input],
    run(demand) {
      const toObjects = asObjects(input.shape);
      const names = unique(demand.names, input.shape.names());
      return eachBatch(input.run({ ...demand, names, total: Infinity }), (batch) => {
        const rows = toObjects(batch);
        return batch.keep(rowsWhere(rows.length, (i) => test(rows[i] as never)));
      });
    },
  };
}
