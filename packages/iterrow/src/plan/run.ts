import type { Pass } from '../sources/feed.js';
import { Batch } from './batch.js';
import { lineage, type Plan, type Steps } from './plan.js';
import type { Shape } from './shape.js';

/** Prepares to turn each batch of a table into the items that the caller receives. */
export type Format<T> = (shape: Shape) => (batch: Batch) => T[];

function* steps<T>(plan: Plan, pass: Pass, format: Format<T>, wanted: number): Steps<T[]> {
  for (const part of lineage(plan)) {
    if (part.feed) yield* part.feed.prepare(pass);
    part.check?.();
  }
  const convert = format(plan.shape);
  const demand = { pass, names: plan.shape.names(), wanted: () => wanted, total: Infinity };
  for (const step of plan.run(demand)) yield step instanceof Batch ? convert(step) : step;
}

/** Runs a plan over synchronous sources, asking them for `wanted` rows at a time. */
export function* run<T>(plan: Plan, format: Format<T>, wanted: number): Generator<T[]> {
  const pass: Pass = { isAsync: false, cursors: new Set() };
  try {
    yield* steps(plan, pass, format, wanted) as Generator<T[]>;
  } finally {
    for (const cursor of pass.cursors) void cursor.close();
  }
}

export async function* runAsync<T>(
  plan: Plan,
  format: Format<T>,
  wanted: number,
): AsyncGenerator<T[]> {
  const pass: Pass = { isAsync: true, cursors: new Set() };
  try {
    for (const step of steps(plan, pass, format, wanted)) {
      if (Array.isArray(step)) yield step;
      else await step;
    }
  } finally {
    await Promise.all([...pass.cursors].map(async (cursor) => cursor.close()));
  }
}

/** The items one by one, for either kind of loop. Each loop runs the plan afresh. */
export function stream<T>(
  plan: Plan,
  format: Format<T>,
  wanted: number,
): Iterable<T> & AsyncIterable<T> {
  return {
    *[Symbol.iterator]() {
      for (const items of run(plan, format, wanted)) yield* items;
    },
    async *[Symbol.asyncIterator]() {
      for await (const items of runAsync(plan, format, wanted)) {
        for (let i = 0; i < items.length; i++) yield items[i]!;
      }
    },
  };
}
