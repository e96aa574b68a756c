import { checkOptions, isRecord, isString } from '../check-options.js';
import { comparable } from '../expression/comparable.js';
import { columnNode } from '../expression/node.js';
import { Batch, BATCH_SIZE } from '../plan/batch.js';
import { eachBatch, everything, type Plan } from '../plan/plan.js';
import { RowStore } from '../plan/row-store.js';
import { requireColumns, requireDistinct, unique, type Shape } from '../plan/shape.js';
import type { JoinOptions } from '../types/options.js';
import { JoinIndex } from '../values/join-index.js';

type Verb = 'innerJoin' | 'leftJoin';

function toPairs(on: unknown): unknown[][] {
  if (isRecord(on)) return Object.entries(on);
  return [on].flat().map((name) => [name, name]);
}

/** A hash join: the right table is held in memory, and the left one streams past it. */
export function join(verb: Verb, left: Plan, right: Plan, options: JoinOptions): Plan {
  checkOptions(
    verb,
    { ...options, on: options?.on ?? null },
    {
      on: [
        "a name, a list of names, or { left: 'right' }",
        (on) => toPairs(on).length > 0 && toPairs(on).flat().every(isString),
      ],
      suffix: ['text', isString],
    },
  );
  const { on, suffix = '_right' } = options;
  const pairs = toPairs(on) as [string, string][];
  const leftKeys = pairs.map(([name]) => name);
  const rightKeys = pairs.map(([, name]) => name);

  let renamed: Map<string, string> | undefined;
  /** The columns that the right table adds: for each name in the result, its name there. */
  const added = (): Map<string, string> => {
    if (renamed) return renamed;
    const taken = left.shape.names();
    const names = right.shape
      .names()
      .filter((name) => !pairs.some((p) => p[0] === name && p[1] === name));
    const results = names.map((name) => (taken.includes(name) ? name + suffix : name));
    requireDistinct([...taken, ...results], `give ${verb} another \`suffix\``);
    return (renamed = new Map(results.map((name, i) => [name, names[i]!])));
  };
  /** An empty right table with no schema stands for any column that the left one lacks. */
  const rightName = (name: string): string | undefined =>
    added().get(name) ?? (left.shape.has(name) || right.shape.names().length ? undefined : name);
  const locate = (name: string): [Shape, string] =>
    rightName(name) === undefined ? [left.shape, name] : [right.shape, rightName(name)!];

  return {
    inputs: [left, right],
    shape: {
      names: () => [...left.shape.names(), ...added().keys()],
      has: (name) => left.shape.has(name) || rightName(name) !== undefined,
      type(name, guess) {
        const [shape, own] = locate(name);
        return shape.type(own, guess);
      },
      origin(name) {
        const [shape, own] = locate(name);
        return columnNode(shape, own);
      },
    },
    check() {
      requireColumns(left.shape, leftKeys);
      requireColumns(right.shape, rightKeys);
      added();
    },
    *run(demand) {
      const nodes = pairs.map(([a, b]) => [columnNode(left.shape, a), columnNode(right.shape, b)]);
      const [leftKernels, rightKernels] = [0, 1].map((side) =>
        nodes.map((pair) => comparable(verb, pair[side]!, pair)),
      );
      const rightNames = unique(
        demand.names.flatMap((name) => rightName(name) ?? []),
        rightKeys,
      );
      const store = new RowStore(rightNames);
      yield* eachBatch(right.run(everything(demand.pass, rightNames)), (batch) => store.add(batch));
      const held = store.finish();
      const index = new JoinIndex(rightKernels!.map((kernel) => kernel(held)));

      const names = unique(
        demand.names.filter((name) => rightName(name) === undefined),
        leftKeys,
      );
      for (const step of left.run({ ...demand, names, total: Infinity })) {
        if (!(step instanceof Batch)) {
          yield step;
          continue;
        }
        const keys = leftKernels!.map((kernel) => kernel(step));
        for (const [leftRows, rightRows] of index.match(keys, verb === 'leftJoin', BATCH_SIZE)) {
          const [a, b] = [step.take(leftRows), held.take(rightRows)];
          yield new Batch(a.length, (name) => {
            const own = rightName(name as string);
            return own === undefined ? a.get(name) : b.get(own);
          });
        }
      }
    },
  };
}
