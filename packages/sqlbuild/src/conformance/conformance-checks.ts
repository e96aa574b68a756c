import type { Executor } from '../executors/executor.js';
import type { Column, Row } from '../shapes.js';
import { withBench, type Checks } from './bench.js';
import { executorChecks } from './executor-checks.js';
import { histogramChecks } from './histogram-checks.js';
import { joinChecks } from './join-checks.js';
import { loadChecks } from './load-checks.js';
import { treeChecks } from './tree-checks.js';
import { whereChecks } from './where-checks.js';

/** Settings of {@link ConformanceCheck.run}. */
export interface ConformanceOptions {
  /** Makes the tables that the checks read, where they need more than `load`, as on a cluster. */
  readonly createTable?: (name: string, columns: Column[], rows: Row[]) => Promise<unknown>;
}

/** One thing that an executor must do. */
export interface ConformanceCheck {
  /** What it checks, as the title of a test. */
  readonly name: string;
  /** The part of the package that it uses. */
  readonly topic: 'executor' | 'load' | 'where' | 'join' | 'histogram';
  /** Rejects if the executor falls short. */
  run(executor: Executor, options?: ConformanceOptions): Promise<void>;
}

const about = (topic: ConformanceCheck['topic'], checks: Checks): ConformanceCheck[] =>
  Object.entries(checks).map(([name, check]) => ({
    name: `${topic}: ${name}`,
    topic,
    run: (executor, options = {}) => withBench(executor, options.createTable, check),
  }));

/**
 * The checks that every executor passes, for any test runner. Run them one at a time on a scratch
 * database. They make and drop tables named `a`, `b`, `c`, `t` and `made`, and refuse to start if
 * one of those exists.
 *
 * @example
 * ```ts
 * import { sqliteExecutor } from '@rowkit/sqlbuild';
 * import { conformanceChecks } from '@rowkit/sqlbuild/conformance';
 * import Database from 'better-sqlite3';
 *
 * const executor = sqliteExecutor(new Database(':memory:'));
 * for (const check of conformanceChecks) await check.run(executor);
 * console.log('conforms');
 * ```
 * ```text
 * conforms
 * ```
 */
export const conformanceChecks: readonly ConformanceCheck[] = [
  ...about('executor', executorChecks),
  ...about('load', loadChecks),
  ...about('where', whereChecks),
  ...about('join', { ...joinChecks, ...treeChecks }),
  ...about('histogram', histogramChecks),
];
