import { checkOptions, isBoolean } from '../check-options.js';
import { IterRowError } from '../iter-row-error.js';
import { Batch, repeat } from '../plan/batch.js';
import { eachBatch, type Plan } from '../plan/plan.js';
import { unique } from '../plan/shape.js';
import type { UnionAllOptions } from '../types/options.js';
import { widen } from '../values/column-type.js';
import { showAll } from '../values/show.js';

export function unionAll(first: Plan, second: Plan, options: UnionAllOptions): Plan {
  checkOptions('unionAll', options, { mergeSchema: ['a boolean', isBoolean] });
  const { mergeSchema } = options;
  const inputs = [first, second];
  const shapes = unique([first.shape, second.shape]);
  // Remembered, since a long chain of unions would ask each of its links again and again.
  let names: string[] | undefined;
  const allNames = (): string[] => (names ??= unique(...shapes.map((shape) => shape.names())));
  const has = (name: string): boolean =>
    allNames().includes(name) || (!allNames().length && shapes.every((shape) => shape.has(name)));

  return {
    inputs,
    shape: {
      names: allNames,
      has,
      type: (name, guess) =>
        shapes
          .map((shape) => (shape.has(name) ? shape.type(name, guess) : undefined))
          .reduce(widen),
    },
    check() {
      if (mergeSchema) return;
      const gaps = inputs.flatMap(({ shape }, i) => {
        const missing = allNames().filter((name) => !shape.has(name));
        return missing.length ? [`the ${i ? 'second' : 'first'} lacks ${showAll(missing)}`] : [];
      });
      if (gaps.length === 0) return;
      throw new IterRowError(
        'schema-mismatch',
        `unionAll needs the same columns in both tables, but ${gaps.join(' and ')}; pass \`mergeSchema: true\` to fill the gaps with null`,
      );
    },
    *run(demand) {
      for (const input of inputs) {
        const own = new Set<unknown>(demand.names.filter((name) => input.shape.has(name)));
        const steps = input.run({ ...demand, names: [...own] as string[] });
        yield* own.size === demand.names.length
          ? steps
          : eachBatch(steps, (batch) => {
              const { length } = batch;
              return new Batch(length, (key) =>
                own.has(key) ? batch.get(key) : repeat(null, length),
              );
            });
      }
    },
  };
}
