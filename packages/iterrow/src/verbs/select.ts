import { columnsOf } from '../expression/node.js';
import { Batch } from '../plan/batch.js';
import { eachBatch, type Plan } from '../plan/plan.js';
import { requireColumns, unique, type Shape } from '../plan/shape.js';
import type { MaybeType } from '../values/column-type.js';
import { requireRowLevel, type Definitions } from './arguments.js';

/** The shape of computed columns, after those of `base` or in their place. */
export function computedShape(definitions: Definitions, base?: Shape): Shape {
  // Remembered, or a chain of columns that each use the last one twice takes exponential time.
  const types = new Map<string, MaybeType>();
  return {
    names: () => unique(base?.names() ?? [], [...definitions.keys()]),
    has: (name) => definitions.has(name) || !!base?.has(name),
    origin: (name) => definitions.get(name) ?? base?.origin?.(name),
    type(name, guess) {
      const node = definitions.get(name);
      if (!node) return base?.type(name, guess);
      const key = `${guess} ${name}`;
      if (!types.has(key)) types.set(key, node.type(guess));
      return types.get(key);
    },
  };
}

/** Adds the columns among `names` that have a definition to a batch. */
export function computer(
  definitions: Definitions,
  names: readonly string[],
): (batch: Batch) => Batch {
  const kernels = new Map(names.map((name) => [name, definitions.get(name)?.compile()]));
  return (batch) =>
    new Batch(batch.length, (name) => kernels.get(name as string)?.(batch) ?? batch.get(name));
}

/** Computes columns; `withColumns` keeps the input's other columns too. */
export function select(
  verb: 'select' | 'withColumns',
  input: Plan,
  definitions: Definitions,
): Plan {
  const nodes = [...definitions.values()];
  requireRowLevel(verb, input, nodes);
  return {
    shape: computedShape(definitions, verb === 'select' ? undefined : input.shape),
    inputs: [input],
    check: () => requireColumns(input.shape, columnsOf(nodes)),
    run(demand) {
      const reads = demand.names.map((name) => {
        const node = definitions.get(name);
        return node ? columnsOf([node]) : [name];
      });
      const steps = input.run({ ...demand, names: unique(reads.flat()) });
      return eachBatch(steps, computer(definitions, demand.names));
    },
  };
}
