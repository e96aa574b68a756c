import type { Difference, Sign } from '@rowkit/filetree';
import { chooseFormat } from '../../output/choose-format.js';
import type { OutputFlags } from '../../output/output-flags.js';
import { markFindings, note } from '../../terminal/messages.js';
import { formatCount, plural } from '../../terminal/quantities.js';
import type { CompareFlags } from './compare-flags.js';
import { MEANINGS, printDifferences } from './print-differences.js';
import { scanPair } from './scan-pair.js';
import { withTreeOptions } from './with-tree-options.js';

interface DiffFlags extends CompareFlags, OutputFlags {
  all?: boolean;
}

export async function run(
  [leftPath, rightPath]: [string, string],
  flags: DiffFlags,
): Promise<void> {
  const isForPeople = chooseFormat(flags) === 'table';
  const { entries, complete } = await withTreeOptions(flags, async (options) => {
    const [left, right] = await scanPair(leftPath, rightPath, options);
    let allRead = left.complete && right.complete;
    const entries = await left.difference(right, {
      ...options,
      onWarning(warning) {
        allRead = false;
        options.onWarning?.(warning);
      },
    });
    return { entries, complete: allRead };
  });

  const different = entries.filter(({ sign }) => sign !== '==');
  if (different.length > 0 || !complete) markFindings();
  await printDifferences(flags.all ? entries : different, flags);
  if (isForPeople) note(summary(different, entries.length));
  if (!complete) note('Some entries could not be read, so there may be other differences.');
}

function summary(different: Difference[], total: number): string {
  const all = plural(total, 'entry', 'entries');
  if (different.length === 0) return `No differences in ${all}.`;
  const counts = new Map<Sign, number>();
  for (const { sign } of different) counts.set(sign, (counts.get(sign) ?? 0) + 1);
  const parts = [...counts].map(([sign, count]) => `${formatCount(count)} ${MEANINGS[sign]}`);
  return `${plural(different.length, 'difference')} in ${all}: ${parts.join(', ')}.`;
}
