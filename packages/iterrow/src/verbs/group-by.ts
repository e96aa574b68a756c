import { comparable } from '../expression/comparable.js';
import { columnNode, columnsOf, walk } from '../expression/node.js';
import { IterRowError } from '../iter-row-error.js';
import { Batch } from '../plan/batch.js';
import { eachBatch, everything, type Plan } from '../plan/plan.js';
import { RowStore } from '../plan/row-store.js';
import { requireColumns, unique } from '../plan/shape.js';
import { firstSightings, KeyIndex } from '../values/key-index.js';
import { show } from '../values/show.js';
import { sortOrder } from '../values/sort-order.js';
import { requireRowLevel, type Definitions } from './arguments.js';
import { computedShape, computer } from './select.js';

/** The columns given under their own name are the keys; the rest is worked out once a group. */
export function groupBy(input: Plan, definitions: Definitions): Plan {
  const keys = [...definitions].flatMap(([name, node]) =>
    node.owner && node.label === name ? [name] : [],
  );
  const roots = [...definitions.values()];
  for (const node of walk(roots, (node) => !node.aggregate)) {
    if (node.aggregate) requireRowLevel(node.label, input, node.inputs);
    if (!node.owner) continue;
    requireRowLevel('groupBy', input, [node]);
    if (keys.includes(node.label)) continue;
    throw new IterRowError(
      'invalid-expression',
      `groupBy has many values of ${show(node.label)} in a group; make it a key, or use an aggregate such as first()`,
    );
  }

  return {
    shape: computedShape(definitions),
    inputs: [input],
    check: () => requireColumns(input.shape, columnsOf(roots)),
    *run({ pass, names }) {
      const used = names.flatMap((name) => definitions.get(name) ?? []);
      const accumulators = new Map(
        walk(used).flatMap(({ aggregate }) =>
          aggregate ? [[aggregate.key, aggregate.start()]] : [],
        ),
      );
      const kernels = keys.map((name) => comparable('groupBy', columnNode(input.shape, name)));
      const index = new KeyIndex();
      const store = new RowStore(keys);

      yield* eachBatch(input.run(everything(pass, unique(keys, columnsOf(used)))), (batch) => {
        const parts = kernels.map((kernel) => kernel(batch));
        const ids = index.encode(parts, batch.length);
        store.add(batch.take(firstSightings(ids, store.length)));
        for (const accumulator of accumulators.values()) accumulator.add(batch, ids, store.length);
      });

      const length = keys.length > 0 ? store.length : 1;
      const keyRows = store.finish();
      const groups = new Batch(length, (key) => {
        const accumulator = accumulators.get(key as symbol);
        return accumulator
          ? Array.from({ length }, (_, group) => accumulator.result(group))
          : keyRows.get(key);
      });
      const parts = kernels.map((kernel) => kernel(groups));
      yield* eachBatch(groups.split(sortOrder(parts, length)), computer(definitions, names));
    },
  };
}
