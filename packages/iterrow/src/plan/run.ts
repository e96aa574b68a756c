import { walk } from '../expression/node.js';
import type { Pass } from '../sources/feed.js';
import type { LazyBatch } from './batch.js';
import { checkPlan, each, readAll, type Plan, type Steps } from './plan.js';
import type { Shape } from './shape.js';

/** Prepares to turn each batch of a table into the items that the caller receives. */
export type Format<T> = (shape: Shape) => (batch: LazyBatch) => T[];

/** For either kind of loop. Each loop runs the plan afresh. */
export type Stream<T> = Iterable<T> & AsyncIterable<T>;

/** A plan's items in chunks, asking its sources for `wanted` rows at a time. */
export function chunks<T>(plan: Plan, format: Format<T>, wanted?: number): Stream<T[]> {
  function* steps(pass: Pass): Steps<T[]> {
    const parts = walk([plan]).reverse();
    for (const { feed } of parts) if (feed) yield* feed.prepare(pass);
    parts.forEach(checkPlan);
    yield* each(readAll(plan, pass, plan.shape.names(), wanted), format(plan.shape));
  }
  return {
    *[Symbol.iterator]() {
      const pass: Pass = { isAsync: false, cursors: [] };
      try {
        yield* steps(pass) as Generator<T[]>;
      } finally {
        for (const cursor of pass.cursors) cursor.close();
      }
    },
    async *[Symbol.asyncIterator]() {
      const pass: Pass = { isAsync: true, cursors: [] };
      try {
        for (const step of steps(pass)) {
          if (step instanceof Promise) await step;
          else yield step;
        }
      } finally {
        await Promise.all(pass.cursors.map(async (cursor) => cursor.close()));
      }
    },
  };
}

/** The same items, one by one. */
export const items = <T>(plan: Plan, format: Format<T>, wanted?: number): Stream<T> => ({
  *[Symbol.iterator]() {
    for (const chunk of chunks(plan, format, wanted)) yield* chunk;
  },
  async *[Symbol.asyncIterator]() {
    for await (const chunk of chunks(plan, format, wanted)) for (const item of chunk) yield item;
  },
});
