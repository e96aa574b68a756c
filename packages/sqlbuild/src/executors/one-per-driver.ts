import type { Executor } from './executor.js';

const executors = new WeakMap<object, Executor>();

/** Statements take turns by executor, so one connection must never have two. */
export function onePerDriver(driver: object, make: () => Executor): Executor {
  const executor = executors.get(driver) ?? make();
  executors.set(driver, executor);
  return executor;
}

/** How many rows a streaming executor hands over at a time. */
export const PART_ROWS = 2048;
