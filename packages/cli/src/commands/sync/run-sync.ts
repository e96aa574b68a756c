import { planSync, type SyncPlan, type SyncResult } from '@rowkit/filetree';
import { interruptible } from '../../frame/interrupt.js';
import { chooseFormat } from '../../output/choose-format.js';
import type { OutputFlags } from '../../output/output-flags.js';
import { markFindings, note } from '../../terminal/messages.js';
import { startProgress } from '../../terminal/progress.js';
import type { CompareFlags } from '../diff/compare-flags.js';
import { withTreeOptions } from '../diff/with-tree-options.js';
import { printChanges } from './print-changes.js';
import { bytesToCopy, summarize } from './summarize.js';

interface SyncFlags extends CompareFlags, OutputFlags {
  dryRun?: boolean;
  delete?: boolean;
  maxDelete?: number;
  allowEmptySource?: boolean;
  force?: boolean;
  backup?: string;
}

export async function run([source, target]: [string, string], flags: SyncFlags): Promise<void> {
  const { dryRun = false, maxDelete, allowEmptySource, force, backup } = flags;
  const isForPeople = chooseFormat(flags) === 'table';
  const plan = await withTreeOptions(flags, (options) =>
    planSync(source, target, {
      ...options,
      delete: flags.delete,
      maxDelete,
      allowEmptySource,
      force,
      backup,
    }),
  );
  // Listed only afterwards, so that a reader who leaves early cannot cut the work short.
  const result = dryRun ? plan : await apply(plan);
  if (!result.complete) markFindings();
  await printChanges(result, flags);
  if (isForPeople || dryRun || !result.complete) summarize(result, dryRun).forEach(note);
}

async function apply(plan: SyncPlan): Promise<SyncResult> {
  const total = bytesToCopy(plan.actions);
  const progress = total > 0 ? startProgress('Copying') : startProgress('Changing', 'entries');
  try {
    return await interruptible((signal) =>
      plan.apply({
        signal,
        onProgress: (state) => progress.update(total > 0 ? { done: state.bytes, total } : state),
      }),
    );
  } finally {
    progress.stop();
  }
}
