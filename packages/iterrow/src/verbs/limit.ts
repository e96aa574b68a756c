import { invalidArgument } from '../check-options.js';
import { Batch, rowsWhere } from '../plan/batch.js';
import type { Plan } from '../plan/plan.js';

function checkCount(verb: string, count: number): void {
  if (!(count >= 0 && (Number.isInteger(count) || count === Infinity))) {
    throw invalidArgument(verb, 'a whole number, 0 or more', count);
  }
}

/** The rows from `start` up to `end`. It closes its input as soon as it has the last of them. */
function slice(input: Plan, start: number, end: number): Plan {
  return {
    shape: input.shape,
    inputs: [input],
    *run(demand) {
      const total = Math.min(end, start + demand.total);
      if (total <= start) return;
      let seen = 0;
      const wanted = (): number =>
        Math.min(total - seen, demand.wanted() + Math.max(0, start - seen));
      for (const step of input.run({ ...demand, wanted, total })) {
        if (!(step instanceof Batch)) {
          yield step;
          continue;
        }
        const first = start - seen;
        const last = total - seen;
        seen += step.length;
        if (seen > start) yield step.keep(rowsWhere(step.length, (i) => i >= first && i < last));
        if (seen >= total) return;
      }
    },
  };
}

export function limit(input: Plan, count: number): Plan {
  checkCount('limit', count);
  return slice(input, 0, count);
}

export function offset(input: Plan, count: number): Plan {
  checkCount('offset', count);
  return slice(input, count, Infinity);
}
