import { checkSwitches } from '../check-options.js';
import { planSync } from './plan-sync.js';
import type { SyncOptions, SyncResult } from './types.js';

/**
 * Makes `target` match `source`, one way: {@link planSync}, then `apply`. Trouble with one entry
 * does not fail the call, so look at the result's `complete`.
 *
 * @example
 * ```ts
 * import { synchronize } from '@rowkit/filetree';
 *
 * const first = await synchronize('shop', 'mirror');
 * for (const { kind, path } of first.actions) console.log(kind, path);
 * const second = await synchronize('shop', 'mirror');
 * console.log(second.actions.length, second.complete);
 * ```
 * ```text
 * create customers.tsv
 * create orders.csv
 * create products.csv
 * 0 true
 * ```
 */
export async function synchronize(
  source: string,
  target: string,
  options: SyncOptions = {},
): Promise<SyncResult> {
  checkSwitches(options, 'dryRun');
  const { apply, ...planned } = await planSync(source, target, options);
  return options.dryRun ? planned : apply();
}
