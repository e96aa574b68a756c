import type { Feed, Pass } from '../sources/feed.js';
import { Batch, BATCH_SIZE } from './batch.js';
import type { Shape } from './shape.js';

/**
 * A running plan yields batches, and a promise whenever an async source makes it wait. Verbs pass
 * promises on untouched, so one implementation serves both `for…of` and `for await`.
 */
export type Steps<T = Batch> = Generator<T | Promise<void>, void, undefined>;

/** What a verb asks of its input, so that no work is done for nothing. */
export interface Demand {
  readonly pass: Pass;
  /** The only columns that will be read. */
  readonly names: readonly string[];
  /** How many rows are wanted right now. A batch may hold more or fewer. */
  readonly wanted: () => number;
  /** The most rows that will ever be read. */
  readonly total: number;
}

/** A table that has not run yet. */
export interface Plan {
  readonly shape: Shape;
  readonly inputs: readonly Plan[];
  /** Set on a source that has to be read before its columns are known. */
  readonly feed?: Feed;
  /** Throws if the verb does not fit its inputs. Called once their columns are known. */
  check?(): void;
  run(demand: Demand): Steps;
}

/** The demand of a verb that reads its input to the end before it answers. */
export const everything = (pass: Pass, names: readonly string[]): Demand => ({
  pass,
  names,
  wanted: () => BATCH_SIZE,
  total: Infinity,
});

/** Calls `visit` with each batch, and passes on the batch it returns, if that has rows. */
export function* eachBatch(steps: Steps, visit: (batch: Batch) => Batch | void): Steps {
  for (const step of steps) {
    const result = step instanceof Batch ? visit(step) : step;
    if (result && !(result instanceof Batch && result.length === 0)) yield result;
  }
}

/** A plan and all that it reads from, inputs first. */
export function lineage(plan: Plan, found = new Set<Plan>()): Set<Plan> {
  if (found.has(plan)) return found;
  for (const input of plan.inputs) lineage(input, found);
  return found.add(plan);
}

/** Whether the columns are known with no more reading. */
export const isSettled = (plan: Plan): boolean =>
  [...lineage(plan)].every(({ feed }) => !feed || feed.hasPeeked);
