import { comparable } from '../expression/comparable.js';
import { columnNode } from '../expression/node.js';
import { eachBatch, type Plan } from '../plan/plan.js';
import { requireColumns, unique } from '../plan/shape.js';
import { firstSightings, KeyIndex } from '../values/key-index.js';

export function distinct(input: Plan, columns: readonly string[]): Plan {
  const { shape } = input;
  return {
    shape,
    inputs: [input],
    check: () => requireColumns(shape, columns),
    run(demand) {
      const keys = columns.length > 0 ? columns : shape.names();
      const kernels = keys.map((name) => comparable('distinct', columnNode(shape, name)));
      const index = new KeyIndex();
      let count = 0;
      const steps = input.run({ ...demand, names: unique(demand.names, keys), total: Infinity });
      return eachBatch(steps, (batch) => {
        const parts = kernels.map((kernel) => kernel(batch));
        const rows = firstSightings(index.encode(parts, batch.length), count);
        count += rows.length;
        return batch.keep(rows);
      });
    },
  };
}
