import { refuseArgument } from '../check-options.js';
import { repeat, rowsWhere, take } from '../plan/batch.js';
import { each, type Plan } from '../plan/plan.js';

/** Keeps `count` rows, or skips them. It stops reading as soon as it has its last row. */
export function limit(verb: 'limit' | 'offset', input: Plan, count: number): Plan {
  if (!(count >= 0 && Math.floor(count) === count))
    refuseArgument(verb, 'a whole number from 0', count);
  const [start, end] = verb === 'limit' ? [0, count] : [count, Infinity];
  return {
    shape: input.shape,
    inputs: [input],
    *run(demand) {
      const total = Math.min(end, start + demand.total);
      if (total <= start) return;
      let seen = 0;
      const wanted = (): number =>
        Math.min(total - seen, demand.wanted() + Math.max(0, start - seen));
      const steps = each(input.run({ ...demand, wanted, total }), (batch) =>
        take(
          batch,
          rowsWhere(repeat(0, batch.length), () => ++seen > start && seen <= total),
        ),
      );
      for (const step of steps) {
        yield step;
        if (seen >= total) return;
      }
    },
  };
}
