import { checkAmounts, checkSwitches } from '../check-options.js';
import { Comparer } from '../compare/comparer.js';
import { absolutePath, resolveLinks } from '../disk/paths.js';
import { FileTreeError, quote } from '../file-tree-error.js';
import { Applier } from './apply/applier.js';
import { Planner } from './plan/planner.js';
import { refuseLosses } from './plan/refuse-losses.js';
import { refuseHiddenOverlap, refuseOverlap, type Roots } from './plan/refuse-overlap.js';
import { scanSides } from './plan/scan-sides.js';
import { actionsOf } from './plan/step.js';
import type { PlanOptions, SyncPlan } from './types.js';

/**
 * Works out how to make `target` match `source`, and changes nothing. It refuses folders that
 * overlap, an empty source that would empty the target, and more deletions than `maxDelete`.
 *
 * @example
 * ```ts
 * import { cpSync, renameSync } from 'node:fs';
 * import { planSync } from '@rowkit/filetree';
 *
 * cpSync('shop', 'mirror', { recursive: true });
 * renameSync('shop/products.csv', 'shop/stock.csv');
 * const plan = await planSync('shop', 'mirror', { delete: true, backup: 'attic' });
 * for (const { kind, path } of plan.actions) console.log(kind, path);
 * console.log((await plan.apply()).complete);
 * ```
 * ```text
 * create stock.csv
 * delete products.csv
 * true
 * ```
 */
export async function planSync(
  source: string,
  target: string,
  options: PlanOptions = {},
): Promise<SyncPlan> {
  checkSwitches(options, 'delete', 'force', 'allowEmptySource');
  checkAmounts(options, 'maxDelete');
  const comparer = new Comparer(options);
  const roots: Roots = {
    source: absolutePath('The source', source),
    target: absolutePath('The target', target),
  };
  if (options.backup !== undefined) roots.backup = absolutePath('backup', options.backup);
  refuseOverlap(roots);
  const realTarget = resolveLinks(roots.target);
  const sides = await scanSides(roots, options);
  refuseHiddenOverlap(roots, sides);

  const { steps, conflicts, complete } = await new Planner(sides, comparer, options).plan();
  const actions = actionsOf(steps);
  refuseLosses(sides.source, actions, options);
  const warnings = [...sides.warnings, ...comparer.task.warnings];
  return {
    actions,
    conflicts,
    warnings,
    complete,
    async apply(overrides) {
      if (resolveLinks(roots.target) !== realTarget) {
        throw new FileTreeError(
          'changed',
          `${quote(roots.target)} leads elsewhere than when the plan was made; plan again.`,
        );
      }
      const applied = await new Applier(roots, sides.source, steps, {
        ...options,
        ...overrides,
      }).apply();
      return {
        actions: applied.actions,
        conflicts,
        warnings: [...warnings, ...applied.warnings],
        complete: complete && applied.warnings.length === 0,
      };
    },
  };
}
